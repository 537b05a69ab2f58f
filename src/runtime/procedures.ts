import type { Lambda } from "../syntax/ast.js";
import { Procedure, type Value } from "../values/value.js";
import type { Frame } from "./frame.js";
import type { World } from "./world.js";

/** A function of the program's own: its code, and the environment that it captured, if any. */
export class Closure extends Procedure {
  constructor(
    readonly lambda: Lambda,
    readonly env: Frame | null,
  ) {
    super();
  }

  get name(): string | undefined {
    return this.lambda.name;
  }
}

export interface Call {
  readonly callee: Value;
  readonly args: readonly Value[];
}

/**
 * A builtin such as `map` calls functions of the program. It yields each call to the evaluator and
 * is resumed with the result, so that it needs no room on the JavaScript stack meanwhile.
 */
export type Calls = Generator<Call, Value, Value>;

export const isCalls = (result: Value | Calls): result is Calls =>
  typeof result === "object" && result !== null && "next" in result;

/** The fewest and the most arguments that a builtin takes. */
export type Arity = readonly [number, number];
export const ANY = Number.POSITIVE_INFINITY;

export class Builtin extends Procedure {
  constructor(
    readonly name: string,
    readonly arity: Arity,
    readonly apply: (args: readonly Value[], world: World) => Value | Calls,
  ) {
    super();
  }
}
