import { Ratio } from "./numbers.js";
import { Pair, Str, type Value } from "./value.js";

/** The same object, or the same number of the same exactness. */
export function isEqv(a: Value, b: Value): boolean {
  if (a instanceof Ratio && b instanceof Ratio) {
    return a.numerator === b.numerator && a.denominator === b.denominator;
  }
  return Object.is(a, b);
}

/** The same structure. */
export function isEqual(first: Value, second: Value): boolean {
  const todo: [Value, Value][] = [[first, second]];
  // A list that holds one sublist twice can be exponentially larger than the memory it takes.
  const compared = new Map<Pair, Pair>();
  for (let next = todo.pop(); next; next = todo.pop()) {
    const [a, b] = next;
    if (isEqv(a, b) || (a instanceof Str && b instanceof Str && a.text === b.text)) continue;
    if (!(a instanceof Pair && b instanceof Pair) || a.length !== b.length) return false;
    if (a.car instanceof Pair) {
      if (compared.get(a) === b) continue;
      compared.set(a, b);
    }
    todo.push([a.cdr, b.cdr], [a.car, b.car]);
  }
  return true;
}
