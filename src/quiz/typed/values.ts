// Values as people type them, brought to one spelling each.
import { looksNumeric } from "../../values/numerals.js";
import { type Item, itemsOf } from "./items.js";

const SPELLINGS: readonly [RegExp, string][] = [
  [/^(#t|#?true)$/i, "#t"],
  [/^(#f|#?false)$/i, "#f"],
  [/^(void|#<void>|\(void\))$/i, "#<void>"],
  [/^(null|empty)$/, "()"],
  [/^λ$/, "lambda"],
  [/^\+?0*(\d+)$/, "$1"],
  [/^e(\d+)$/, "E$1"],
  [/^\(handle (\d+)\)$/, "E$1"],
  [/^\(list(?: |(?=\)))(.*)$/, "($1"],
];

export function spelled(item: Item): string {
  const text =
    typeof item === "string"
      ? item
      : `(${item
          .filter((each) => each !== "'")
          .map(spelled)
          .join(" ")})`;
  const [pattern, to = ""] = SPELLINGS.find(([each]) => each.test(text)) ?? [];
  return pattern ? text.replace(pattern, to) : text;
}

/** "closure", "function", "λ→E1" or "(closure E1 …)": a function whose code is left out. */
const SOME_FUNCTION =
  /^\(?(?:closure|function|procedure|lambda|λ|#<procedure>)(?:(?: |→|->|@)(E\d+))?(?: .*(?:…|\.\.\.).*)?\)?$/i;

export const looksLikeValue = (text: string): boolean =>
  looksNumeric(text) || /^["(]|^#[tf]$|^#</.test(text) || SOME_FUNCTION.test(text);

export function sameValue(given: string, computed: string): boolean {
  if (given === computed) return true;
  const [isFunction, handle] = SOME_FUNCTION.exec(given) ?? [];
  if (!isFunction || !/^(\(closure |\(lambda |#<procedure)/.test(computed)) return false;
  return handle === undefined || computed.startsWith(`(closure ${handle.toUpperCase()} `);
}

/** What scopelab printed, in the spelling that answers are brought to. */
export const valuesIn = (printed: string): string[] =>
  itemsOf(printed)
    ?.filter((item) => item !== "'")
    .map(spelled) ?? printed.trim().split(/\s+/);

/** A bare word counts as a value only if it is quoted, or `allowsWords` says that one may be. */
export function readValues(text: string, allowsWords: boolean): string[] | undefined {
  const items = itemsOf(text) ?? [];
  const isValue = (item: Item, index: number) =>
    item === "'" || items[index - 1] === "'" || looksLikeValue(spelled(item));
  return items.length > 0 && (allowsWords || items.every(isValue)) ? valuesIn(text) : undefined;
}

export const saysError = (text: string): boolean =>
  /(^|\s)(error|err|unbound|undefined|uninitiali[sz]ed|not (bound|defined|found)|fails?|exception|crash(es)?)\b/i.test(
    text,
  );
