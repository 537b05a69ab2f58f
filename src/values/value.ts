import type { Num } from "./numbers.js";

/** Everything that an expression can evaluate to. */
export type Value =
  | Num //        42   1/3   2.0
  | boolean //    #t   #f
  | string //     'a, a symbol: equal names are the same symbol
  | Str //        "hi"
  | null //       '(), the empty list
  | Pair //       '(1 . 2)
  | Procedure //  a closure or a builtin
  | Void; //      #<void>

/** The value of a form that is run only for its effect. */
export class Void {
  readonly isVoid = true;
}
export const VOID = new Void();

/** A string is an object, because `eq?` tells two equal strings apart. */
export class Str {
  constructor(readonly text: string) {}
}

export abstract class Procedure {
  /** What Racket calls it when printing. */
  abstract readonly name: string | undefined;
}

/** Pairs never change, so facts about a whole list can be noted as it is built. */
export class Pair {
  /** The length of the list that starts here, or -1 if it does not end in '(). */
  readonly length: number;
  readonly holdsProcedure: boolean;

  constructor(
    readonly car: Value,
    readonly cdr: Value,
  ) {
    this.length = cdr === null ? 1 : cdr instanceof Pair && cdr.length > 0 ? cdr.length + 1 : -1;
    this.holdsProcedure = holdsProcedure(car) || holdsProcedure(cdr);
  }
}

export type List = Pair | null;

export const isList = (value: Value): value is List =>
  value === null || (value instanceof Pair && value.length > 0);

export const holdsProcedure = (value: Value): boolean =>
  value instanceof Procedure || (value instanceof Pair && value.holdsProcedure);

export const listOf = (items: readonly Value[], tail: Value = null): Value =>
  items.reduceRight<Value>((rest, item) => new Pair(item, rest), tail);

export function itemsOf(list: Value): Value[] {
  const items: Value[] = [];
  for (let rest = list; rest instanceof Pair; rest = rest.cdr) items.push(rest.car);
  return items;
}
