// The contract that every semantics, true or mistaken, plugs into.
import type { Binding, Frame } from "../runtime/frame.js";
import type { HeapWatcher } from "../runtime/heap.js";
import type { Handle } from "../runtime/immutable-heap.js";
import type { Memory } from "../runtime/memory.js";
import type { Notation } from "../runtime/print.js";
import type { Calls } from "../runtime/procedures.js";
import type { FailedCheck, World } from "../runtime/world.js";
import type { Node, Program, Variable } from "../syntax/ast.js";
import type { Fault } from "../text/fault.js";
import type { Value } from "../values/value.js";
import type { Listener } from "./events.js";

export interface Semantics {
  readonly name: string;
  /** What a column's heading calls it. */
  readonly title: string;
  /** How it keeps track of variables, which decides how its state is drawn. */
  readonly model: "rewriting" | "frames" | "maps";
  readonly notation: Notation;
  start(job: Job, observers?: Observers): Run;
}

/** A program, and what it starts from. */
export interface Job {
  readonly program: Program;
  readonly given?: Given | undefined;
  readonly maxCalls?: number | undefined;
}

export interface Given {
  /** A heap of frames, or the one flat environment of λE. */
  readonly kind: "heap" | "environment";
  readonly memory: Memory;
  readonly env: Handle;
}

/** With none of these, a run goes at full speed. */
export interface Observers {
  readonly listener?: Listener;
  readonly heap?: HeapWatcher;
  /** Told only of lookups, which is cheap enough for millions of them. */
  readonly onLookup?: (use: Variable, binding: Binding | undefined) => void;
}

/** A run in progress. */
export interface Run {
  readonly world: World;
  /** The current environment, if the semantics has environments. */
  readonly env: Frame | null;
  readonly stack: Pending<unknown> | null;
  /** Undefined until the run ends. */
  readonly outcome: Outcome | undefined;
  /** Takes up to that many of the machine's smallest steps. */
  advance(steps: number): void;
  finish(): Outcome;
}

/**
 * A form that waits for the value of its part number `index`. The stack of these is never changed,
 * only added to and stepped back along, so holding its top is enough to remember a moment.
 */
export interface Pending<Env> {
  readonly node: Node;
  readonly index: number;
  /** The values of the parts before `index`. */
  readonly values: Value[];
  readonly env: Env;
  /** Set when what waits is a builtin such as `map`, called at `node`. */
  readonly calls: Calls | undefined;
  readonly next: Pending<Env> | null;
}

export interface Outcome {
  readonly status: "ok" | "error" | "limit" | "unsupported";
  readonly output: string;
  /** The output with every function printed alike. */
  readonly comparableOutput: string;
  /** The last term's value, printed; null unless the status is ok. */
  readonly value: string | null;
  readonly checks: { readonly passed: number; readonly failed: number };
  readonly failures: readonly FailedCheck[];
  readonly fault: Fault | undefined;
}

export const statusOf = (fault: Fault | undefined): Outcome["status"] =>
  !fault ? "ok" : fault.kind === "limit" || fault.kind === "unsupported" ? fault.kind : "error";
