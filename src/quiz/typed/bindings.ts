// x=7, z=6      x:7 z:6      (x . 7) (z . 6)      [x := 7]      {x ↦ 7}
import { type Item, itemsOf, saysNothing } from "./items.js";
import { looksLikeValue, spelled } from "./values.js";

export interface Named {
  readonly name: string;
  readonly value: string;
}

const SEPARATOR = String.raw`(?::=|=>|\|?->|[=:↦→←]|<-)`;
const LEADING = new RegExp(`^(?:${SEPARATOR}|\\.$|is$)`);
const NAME_THEN_SEPARATOR = new RegExp(`^(.+?)(?=${SEPARATOR})`);

/** `known` holds the heap's own names and values, since a name such as f:x or <= may hold a separator. */
export function readBindings(text: string, known: ReadonlySet<string>): Named[] | undefined {
  if (saysNothing(text)) return [];
  const items = itemsOf(text);
  const bindings = items && bindingsIn(items, known);
  return bindings?.length ? bindings : undefined;
}

function bindingsIn(items: readonly Item[], known: ReadonlySet<string>): Named[] | undefined {
  const rest = [...items];
  const found: Named[] = [];
  for (let item = rest.shift(); item !== undefined; item = rest.shift()) {
    if (item === "'" || (item === "and" && !known.has(item))) continue;
    const more = typeof item === "string" ? binding(item, rest, known) : bindingsIn(item, known);
    if (!more) return undefined;
    found.push(...more);
  }
  return found;
}

/** The binding that starts at `word`. What else belongs to it is taken off `rest`. */
function binding(word: string, rest: Item[], known: ReadonlySet<string>): Named[] | undefined {
  const fits = (name: string) =>
    word === name || (word.startsWith(name) && LEADING.test(word.slice(name.length)));
  const [longest] = [...known].filter(fits).sort((a, b) => b.length - a.length);
  const name = longest ?? NAME_THEN_SEPARATOR.exec(word)?.[1] ?? word;
  if (name !== word) rest.unshift(word.slice(name.length));
  if (typeof rest[0] === "string") rest[0] = rest[0].replace(LEADING, "");
  if (rest[0] === "") rest.shift();

  const isQuoted = rest[0] === "'" && rest.shift() !== undefined;
  const item = rest.shift();
  if (item === undefined || /^-?\d+$/.test(name)) return undefined;
  // As in Racket, (f closure E0 code) is (f . (closure E0 code)).
  const isSpliced = item === "closure" && /^e\d+$/i.test(String(rest[0]));
  const hasCode = Array.isArray(rest[1]) && /^(lambda|λ)$/.test(String(rest[1][0]));
  const value = spelled(isSpliced ? [item, ...rest.splice(0, hasCode ? 2 : 1)] : item);
  return isQuoted || looksLikeValue(value) || known.has(`'${value}`) ? [{ name, value }] : undefined;
}
