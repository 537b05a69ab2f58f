// The one bridge to Ohm: matching text against a grammar, and typed access to what actions build.
import type { ActionDict, Node as Cst, MatchResult, Semantics } from "ohm-js";
import { Fault } from "../text/fault.js";
import { nth } from "../text/lists.js";
import type { Source, Span } from "../text/source.js";
import { type GrammarName, grammarOf } from "./generated/grammars.js";
import { checkRoom } from "./pieces.js";

export type { Cst };
export type Actions = ActionDict<unknown>;

/** What actions need to know of the text that they are building a tree for. */
export interface Reading {
  readonly source: Source;
  /** Where in the source the matched text starts. */
  readonly offset: number;
  /** The one shared copy of a name or a string literal, which makes comparing them quick. */
  intern<T>(key: string, make: () => T): T;
}

export const readingOf = (node: Cst): Reading => node.args.reading;

export const spanOf = (node: Cst): Span => {
  const { startIdx, endIdx } = node.source.trimmed();
  const { source, offset } = readingOf(node);
  return source.span(offset + startIdx, offset + endIdx);
};

/** What the actions make of `node`, a child of `parent`. The grammar decides its type. */
export const build = <T>(parent: Cst, node: Cst): T => node.build(readingOf(parent));

export const buildAll = <T>(parent: Cst, nodes: Cst): T[] =>
  nodes.children.map((node) => build<T>(parent, node));

export function childSpan(parent: Cst, node: Cst): Span {
  const { source, offset } = readingOf(parent);
  return source.span(offset + node.source.startIdx, offset + node.source.endIdx);
}

export class Parser {
  private readonly semantics = new Map<GrammarName, Semantics>();

  /** `actions` may cover more rules than one grammar has. */
  constructor(private readonly actions: Actions) {}

  /** `code` is the source's text, but for characters that the grammar should not see. */
  parse<T>(name: GrammarName, rule: string, source: Source, code: string): T {
    return nth(this.parseEach<T>(name, rule, code, [source.span(0, code.length)]), 0);
  }

  /** Matches each of several pieces of `code` by itself. */
  parseEach<T>(name: GrammarName, rule: string, code: string, pieces: readonly Span[]): T[] {
    const interned = new Map<string, unknown>();
    const intern = <V>(key: string, make: () => V): V => {
      if (!interned.has(key)) interned.set(key, make());
      return interned.get(key) as V;
    };
    return pieces.map((piece) => {
      const { source, start, end } = piece;
      const text = code.slice(start, end);
      checkRoom(text, piece);
      const match = grammarOf(name).match(text, rule);
      if (match.failed()) throw mismatch(match, piece);
      return this.semanticsOf(name)(match).build({ source, offset: start, intern } satisfies Reading);
    });
  }

  private semanticsOf(name: GrammarName): Semantics {
    let semantics = this.semantics.get(name);
    if (!semantics) {
      const grammar = grammarOf(name);
      const own = Object.entries(this.actions).filter(([rule]) => rule in grammar.rules);
      semantics = grammar.createSemantics().addOperation("build(reading)", Object.fromEntries(own));
      this.semantics.set(name, semantics);
    }
    return semantics;
  }
}

function mismatch(match: MatchResult, { source, start }: Span): Fault {
  const at = start + (match.failed() ? match.getInterval().startIdx : 0);
  return new Fault("syntax", "This cannot be read.", source.span(Math.min(at, source.text.trimEnd().length)));
}
