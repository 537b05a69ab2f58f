// The grammars accept any well-bracketed text: a misshapen form comes out as a stray, or as a call
// of a variable named like its keyword. This pass finds the first such place and explains it.
import { Fault } from "../text/fault.js";
import { type Span, textOf } from "../text/source.js";
import { abridged } from "../text/words.js";
import type { Body, Node, Variable } from "./ast.js";
import { isForeignForm, KEYWORDS, RACKET_CONSTANTS, SMALL_FORMS } from "./keywords.js";
import { includes, LANGUAGES, type Language } from "./languages.js";
import { bindersOf, descendants, repeated } from "./terms.js";
import { tokens } from "./tokens.js";
import { innermost, walk } from "./walk.js";

export interface Context {
  readonly language: Language;
  /** Names that a given memory binds. */
  readonly given: ReadonlySet<string>;
  /** What a piece of the source is when read alone in some language, if it is well formed at its top. */
  reread(span: Span, language: Language): Node | undefined;
}

export function checkForms(root: Body, context: Context): void {
  const { language, given } = context;
  const bound = new Set(descendants(root).flatMap((node) => bindersOf(node).map(({ name }) => name)));
  const calls = new Map<Node | undefined, Span>();

  walk(root, {
    node(node, scope) {
      if (node.kind === "application") calls.set(node.parts[0], node.span);
      if (node.kind === "stray") throw strayFault(node.span, context, node === root.terms[1]);
      if (node.kind === "constant" && node.text?.startsWith("'") && innermost(scope, "quote")) {
        const message = "A ' is short for (quote …), and here quote is a variable. Rename that variable.";
        throw new Fault("syntax", message, node.span);
      }
      if (node.kind !== "let*" && node.kind !== "body") checkDistinct(node);
      if (node.kind !== "variable" || innermost(scope, node.name) || given.has(node.name)) return;
      const form = calls.get(node);
      const keyword = KEYWORDS.get(node.name);
      if (keyword && (includes(language, keyword.arrives) || !bound.has(node.name))) {
        throw misused(node.name, form ?? node.span, context);
      }
      if (!bound.has(node.name)) checkUnboundName(node, form, context);
    },
  });
}

function checkDistinct(node: Node): void {
  const [again, first] = repeated(bindersOf(node)) ?? [];
  if (!again) return;
  const message =
    node.kind === "lambda"
      ? `The parameter ${again.name} appears twice. Give each parameter its own name.`
      : `${again.name} is bound twice in one ${node.kind}. Give each binding its own name.`;
  throw new Fault("syntax", message, again.span, first?.span);
}

function checkUnboundName({ name, span }: Variable, form: Span | undefined, context: Context): void {
  if (isForeignForm(name)) throw foreign(name, span);
  if (RACKET_CONSTANTS.has(name) && !includes(context.language, "racket")) {
    throw notYet(name, "racket", span, context);
  }
  if (name !== "closure" || !form) return;
  const later = arrival(form, context, (node) => node.kind === "closure");
  if (later) throw later;
}

const foreign = (name: string, span: Span) =>
  new Fault(
    "syntax",
    `${name} is a Racket form that scopelab does not have. Write this part with define, lambda, let, if or cond.`,
    span,
  );

const notYet = (what: string, arrives: Language, span: Span, { language }: Context) =>
  new Fault(
    "syntax",
    `The ${language} language does not have ${what}; that arrives in ${arrives}. Start the program with #lang ${arrives}.`,
    span,
  );

/** If a later language can read the text, a fault that names the first to do so. */
function arrival(
  span: Span,
  context: Context,
  accept: (node: Node) => boolean = () => true,
): Fault | undefined {
  for (const later of LANGUAGES.slice(LANGUAGES.indexOf(context.language) + 1)) {
    const node = context.reread(span, later);
    if (node && accept(node)) return notYet(describe(node, context.language), later, span, context);
  }
  return undefined;
}

function describe(node: Node, language: Language): string {
  const keyword = KEYWORDS.get(node.kind);
  if (node.kind === "define" && node.headers > 1) return "curried define";
  if (keyword) return includes(language, keyword.arrives) ? "a body of several terms" : node.kind;
  if (node.kind === "constant") return node.text?.startsWith('"') ? "strings" : "quote";
  if (node.kind === "closure")
    return `closure literals${typeof node.captured === "number" ? " over handles" : ""}`;
  if (node.kind === "application") return "any call but (+ a b) and (* a b)";
  return node.kind === "variable" ? "variables" : "named let";
}

function misused(name: string, span: Span, context: Context): Fault {
  const { arrives, shape } = KEYWORDS.get(name) ?? { arrives: "ite", shape: SMALL_FORMS.get(name) };
  if (!includes(context.language, arrives)) return notYet(name, arrives, span, context);
  if (name === "define" && context.reread(span, context.language)) {
    const message =
      "A define cannot stand inside an expression. Put it at the top level, or in the body of a function, a let or a cond branch.";
    return new Fault("syntax", message, span);
  }
  const later = SMALL_FORMS.has(name) ? undefined : arrival(span, context);
  return later ?? new Fault("syntax", `This ${name} has the wrong shape. Write it as ${shape}.`, span);
}

function strayFault(span: Span, context: Context, isSecondTerm: boolean): Fault {
  if (isSecondTerm && !includes(context.language, "lambda-f")) {
    return notYet("programs of several terms", "lambda-f", span, context);
  }
  const text = textOf(span);
  const [first, second] = tokens(text);
  const head = first?.kind === "open" && second?.kind === "word" ? text.slice(second.start, second.end) : "";
  if (KEYWORDS.has(head)) return misused(head, span, context);
  if (context.language === "ite" && (head === "eident" || head === "elet"))
    return notYet(head, "let", span, context);
  if (SMALL_FORMS.has(head)) return misused(head, span, context);
  if (isForeignForm(head)) return foreign(head, span);
  return (
    (head === "closure" ? arrival(span, context, (node) => node.kind === "closure") : undefined) ??
    arrival(span, context) ??
    new Fault("syntax", unreadable(text), span)
  );
}

const UNREADABLE: readonly (readonly [RegExp, string])[] = [
  [/^[([{]/, "Empty brackets call nothing. For the empty list, write '()."],
  [/^\.$/, "A dot belongs only in a quoted pair, such as '(1 . 2)."],
  [/^[`,]/, "scopelab does not have quasiquote (` and ,). Build the list with list and cons."],
  [/^'/, "scopelab can quote only numbers, Booleans, strings, names, and lists and pairs of those."],
  [/^#\\/, "scopelab does not have characters. Use a string."],
  [/^#:/, "scopelab does not have keyword arguments."],
  [/^#lang$/, "#lang must come before the program, and only once."],
  [/^#\(/, "scopelab does not have vectors. Use a list."],
  [/^[\d.+-].*i$/, "Racket reads this as a complex number. scopelab does not have those."],
  [/^[\d+-]+\/\d+[a-z]/i, "scopelab does not have fractions with an exponent. Write a decimal."],
  [/[|\\]/, "scopelab does not have names with | or \\ in them."],
];

const unreadable = (text: string): string =>
  UNREADABLE.find(([pattern]) => pattern.test(text))?.[1] ??
  `scopelab cannot read ${abridged(text, 30)}. The Booleans are #t and #f.`;
