// Every spelling of a memory comes down to the same few operations.
import { attempt, Fault } from "../text/fault.js";
import type { Source, Span } from "../text/source.js";
import { Procedure, VOID } from "../values/value.js";
import type { Binder, ClosureLiteral, Constant, Entry, Expr } from "./ast.js";
import { type Actions, build, buildAll, type Cst, Parser, spanOf } from "./builder.js";
import { type Datum, nameOf } from "./data-actions.js";
import { prepare } from "./prepare.js";
import { handleNumber, termActions } from "./term-actions.js";
import { constant } from "./terms.js";

export interface Operation {
  /** `frame` writes a whole frame down; `push` and `put` are the two effects. */
  readonly kind: "frame" | "push" | "put";
  readonly span: Span;
  readonly handle: number;
  readonly parent: number | undefined;
  readonly entries: readonly Entry[];
}

export interface MemoryText {
  readonly source: Source;
  readonly operations: readonly Operation[];
}

/** A function as a memory spells it, even inside a list: a closure literal, or a builtin's name. */
export class WrittenProcedure extends Procedure {
  constructor(
    readonly name: string | undefined,
    readonly span: Span,
    readonly closure?: ClosureLiteral,
  ) {
    super();
  }
}

type FrameParts = Pick<Operation, "parent" | "entries">;

const frame = (node: Cst, handle: number, parts: FrameParts): Operation => ({
  kind: "frame",
  span: spanOf(node),
  handle,
  ...parts,
});

const memoryActions: Actions = {
  ...termActions,
  Memory(_quote, spelling) {
    return build(this, spelling);
  },
  Spelling_lines(lines) {
    return buildAll(this, lines);
  },
  Spelling_table(_open, rows, _close) {
    return buildAll(this, rows);
  },
  Spelling_lone(lone): Operation[] {
    const parts = build<FrameParts>(this, lone);
    if (parts.parent === undefined) return [frame(this, 0, parts)];
    return [frame(this, 0, { parent: undefined, entries: [] }), frame(this, 1, parts)];
  },
  Labelled(handle, _colon, parts) {
    return frame(this, build(this, handle), build(this, parts));
  },
  Frame(_open, parts, _close) {
    return build(this, parts);
  },
  FrameParts(parent, entries): FrameParts {
    return { parent: buildAll<number>(this, parent)[0], entries: buildAll(this, entries) };
  },
  Row_dotted(_open, handle, _dot, parts, _close) {
    return frame(this, build(this, handle), build(this, parts));
  },
  Row_spliced(_open, handle, parts, _close) {
    return frame(this, build(this, handle), build(this, parts));
  },
  Operation_put(handle, _arrow, entries): Operation {
    return {
      ...frame(this, build(this, handle), { parent: undefined, entries: build(this, entries) }),
      kind: "put",
    };
  },
  Operation_push(handle, _arrow, parent, _plus, entries): Operation {
    const parts: FrameParts = { parent: build(this, parent), entries: build(this, entries) };
    return { ...frame(this, build(this, handle), parts), kind: "push" };
  },
  target(_e, digits) {
    return handleNumber(this, digits);
  },
  Update(_open, assignments, _close) {
    return buildAll(this, assignments.asIteration());
  },
  Assignment(name, _becomes, stored): Entry {
    return { binder: build<Binder>(this, name), stored: build<Expr>(this, stored) };
  },
  assigned(_characters) {
    return nameOf(this);
  },
  StoredParts_quoted(_quote, datum) {
    return constant(build<Datum>(this, datum).value, spanOf(this));
  },
  builtin(_open, name, _close): Constant {
    return constant(new WrittenProcedure(name.sourceString, spanOf(this)), spanOf(this));
  },
  Opaque(opaque): Datum {
    const value = opaque.ctorName === "builtin" ? build<Constant>(this, opaque).value : VOID;
    return { value, text: this.sourceString };
  },
  Datum(datum): Datum {
    if (datum.ctorName !== "Closure") return build(this, datum);
    return {
      value: new WrittenProcedure(undefined, spanOf(this), build(this, datum)),
      text: this.sourceString,
    };
  },
};

const parser = new Parser(memoryActions);

const SPELLINGS =
  "Write frames as E0: [(x . 3)] E1: [E0 (z . 6)], or operations as E0 <- [x := 3] and E1 <- E0 + [z := 6].";

export function parseMemory(text: string, name?: string): MemoryText {
  const result = attempt(() => {
    const { source, code } = prepare(text, name);
    if (code.trim() === "") throw new Fault("memory", "The memory is empty.", source.span(0));
    return { source, operations: parser.parse<Operation[]>("memory", "Memory", source, code) };
  });
  if (!(result instanceof Fault)) return result;
  // Without a place, the fault is about the source as a whole: too large, or not text.
  if (!result.span) throw result;
  throw new Fault("memory", `${result.message} ${SPELLINGS}`, result.span, result.related);
}

/** Whether a text sets out to be a memory rather than a program, even if it is a broken one. */
export function looksLikeMemory(text: string): boolean {
  const start = text
    .slice(0, 20_000)
    .replace(/;.*|#\|[\s\S]*?\|#/g, "")
    .replace(/^[\s\ufeff\u200b]*['‘’]?\s*/, "");
  const handle = String.raw`(E\d+|[([{]\s*handle\s+\d+\s*[)\]}])`;
  const openings = [
    String.raw`E\d+\s*(:\s*[([{]|<[-−–]|←)`,
    String.raw`[([{]\s*([([{]\s*)?${handle}([\s()[\]{}])`,
    String.raw`[([{]\s*[([{]\s*[^\s()[\]{}]+\s+(\.\s|closure\s+(E\d|[([{])|void\s*[)\]}]|quote\s)`,
    String.raw`[([{]\s*[)\]}]\s*$`,
  ];
  return new RegExp(`^(${openings.join("|")})`).test(start);
}
