import { attempt, Fault } from "../text/fault.js";
import { Source, type Span, textOf } from "../text/source.js";
import type { Body, Expr, Node, Program } from "./ast.js";
import { Parser } from "./builder.js";
import { checkForms } from "./check.js";
import { KEYWORDS } from "./keywords.js";
import { includes, type Language, languageNamed, WIDEST } from "./languages.js";
import { piecesOf } from "./pieces.js";
import { prepare } from "./prepare.js";
import { termActions } from "./term-actions.js";
import { bindersOf, body as bodyOf, descendants } from "./terms.js";
import { tokens } from "./tokens.js";
import { innermost, walk } from "./walk.js";

export interface ParseOptions {
  /** Overrides the `#lang` line. */
  readonly lang?: string | undefined;
  /** What messages call this text, if it is not the main input. */
  readonly name?: string;
  /** Names that a given memory binds. */
  readonly given?: ReadonlySet<string>;
}

const parser = new Parser(termActions);

/** Reads a program, or throws a fault that a beginner can act on. */
export function parse(text: string, options: ParseOptions = {}): Program {
  const { source, code, language: declared } = prepare(text, options.name);
  const language = options.lang === undefined ? declared : languageNamed(options.lang);
  const grammar = language ?? WIDEST;
  if (code.trim() === "" && declared !== WIDEST) {
    const message = "The program is empty. Write an expression in it, such as (let ([x 1]) (+ x 2)).";
    throw new Fault("syntax", message, source.span(0));
  }
  const body = readBody(source, code, grammar);
  checkForms(body, { language: grammar, given: options.given ?? new Set(), reread });
  return { source, language, body };
}

/** Checks code that a memory holds, as it would be checked in a program. */
export function checkAlone(code: Expr, given: ReadonlySet<string>): void {
  checkForms(
    { kind: "body", span: code.span, terms: [code], defines: [] },
    { language: WIDEST, given, reread },
  );
}

/**
 * As in Racket, a keyword that the program binds is an ordinary name within that binder's scope.
 * A grammar cannot know scope, so such keywords are disguised and the text is read again.
 */
function readBody(source: Source, code: string, grammar: Language): Body {
  const body = readTerms(source, code, grammar);
  const isRebound = (node: Node) => bindersOf(node).some(({ name }) => KEYWORDS.has(name));
  if (!descendants(body).some(isRebound)) return body;

  const characters = code.split("");
  walk(body, {
    node(node, scope) {
      for (const { start, end } of keywordPlaces(node, code)) {
        const word = code.slice(start, end);
        if (KEYWORDS.has(word) && innermost(scope, word)) characters[start] = "_";
      }
    },
  });
  // The tree has no trace of a skipped form, but a top-level name is in scope in the whole text.
  const unskipped = ["require", "provide"].filter((word) => body.defines.some(({ name }) => name === word));
  for (const { start, end } of tokens(code))
    if (unskipped.includes(code.slice(start, end))) characters[start] = "_";
  const disguised = characters.join("");
  return disguised === code ? body : readBody(source, disguised, grammar);
}

function readTerms(source: Source, code: string, grammar: Language): Body {
  if (!includes(grammar, "lambda-f")) return parser.parse<Body>(grammar, "Program", source, code);
  const pieces = parser.parseEach<Body>(grammar, "Program", code, piecesOf(source, code));
  return bodyOf(
    pieces.flatMap(({ terms }) => terms),
    source.span(0, code.length),
  );
}

/** Where the words that made the grammar take a node for a form would be. */
function keywordPlaces(node: Node, code: string): { start: number; end: number }[] {
  if (node.kind === "body" || node.kind === "application" || node.kind === "variable") return [];
  const { start } = node.span;
  const [first, second] = tokens(code.slice(start, node.span.end));
  const places =
    first?.kind === "open" && second ? [{ start: start + second.start, end: start + second.end }] : [];
  if (node.kind !== "cond" || !node.otherwise) return places;
  const otherwise = code.lastIndexOf("else", node.otherwise.span.start - 1);
  return [...places, { start: otherwise, end: otherwise + "else".length }];
}

function reread(span: Span, language: Language): Node | undefined {
  const text = textOf(span);
  const body = attempt(() => parser.parse<Body>(language, "Program", new Source(text), prepare(text).code));
  const node = body instanceof Fault ? undefined : body.terms[0];
  const head = node?.kind === "application" ? node.parts[0] : node;
  return node?.kind === "stray" || (head?.kind === "variable" && KEYWORDS.has(head.name)) ? undefined : node;
}
