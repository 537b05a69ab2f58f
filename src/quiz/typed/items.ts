// An answer as words and bracketed groups. It is not a program, so the grammars do not read it.
import { LIMITS } from "../../text/limits.js";

export type Item = string | Item[];

const PIECE = /"(?:\\.|[^"\\])*"|#<[^>]*>|[()[\]{}]|'|[^\s()[\]{},;"']+/g;

/** Commas count as spaces, and all brackets alike. Undefined if the brackets do not balance. */
export function itemsOf(text: string): Item[] | undefined {
  const plain = text
    .replace(/[−–]/g, "-")
    .replace(/[‘’`]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/(?<=\w)\.$/, "");
  const open: Item[][] = [[]];
  for (const [piece] of plain.matchAll(PIECE)) {
    if ("([{".includes(piece)) open.push([]);
    else if (!")]}".includes(piece)) open.at(-1)?.push(piece);
    else {
      const group = open.pop() ?? [];
      open.at(-1)?.push(group);
    }
    if (open.length === 0 || open.length > LIMITS.nesting) return undefined;
  }
  return open.length === 1 ? open[0] : undefined;
}

export const saysNothing = (text: string): boolean =>
  /^(none|nothing|empty|no \w+|prints nothing|∅|[([{]\s*[)\]}])\.?$/i.test(text);
