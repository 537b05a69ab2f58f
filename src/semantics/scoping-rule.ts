import type { Binding, Frame } from "../runtime/frame.js";
import type { Heap } from "../runtime/heap.js";
import type { Notation } from "../runtime/print.js";
import type { Binder, Program } from "../syntax/ast.js";
import type { Value } from "../values/value.js";
import type { Given } from "./semantics.js";

/** The few decisions in which environment semantics differ. The machine makes all the others. */
export interface ScopingRule {
  readonly name: string;
  readonly model: "frames" | "maps";
  readonly notation: Notation;
  /** Which kinds of given memory it can start from. */
  readonly startsFrom: readonly Given["kind"][];
  /** Whether a binding can come into being, or change, after a closure has captured it. */
  readonly mutable: boolean;

  /** What a lambda captures. */
  capture(current: Frame, heap: Heap): Frame | null;
  /** Which frame a call's frame extends. */
  parentOfCall(captured: Frame | null, caller: Frame): Frame | null;
  /** What happens to a scope's definitions before any of them has run. */
  declare(frame: Frame, binders: readonly Binder[], heap: Heap): void;
  /** Where `define` writes. Gives the environment for the terms that follow. */
  define(frame: Frame, binder: Binder, value: Value, heap: Heap): Frame;
  lookup(env: Frame, name: string): Binding | undefined;
  /** What is rejected before anything runs. */
  check?(program: Program): void;
}
