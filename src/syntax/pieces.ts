// Ohm remembers every rule that it tries at every place, which takes kilobytes for each word. So a
// long program is read a few top-level terms at a time.
import { getHeapStatistics } from "node:v8";
import { Fault } from "../text/fault.js";
import type { Source, Span } from "../text/source.js";
import { type Token, tokens } from "./tokens.js";

const PIECE_LENGTH = 1000;
/** The most that Ohm was measured to hold for each kind of token. */
const BYTES: Partial<Record<Token["kind"], number>> = {
  open: 20_000,
  word: 11_000,
  string: 11_000,
  prefix: 8_000,
};

/** Cuts well-bracketed code between its top-level terms. */
export function piecesOf(source: Source, code: string): Span[] {
  const pieces: Span[] = [];
  let [from, depth, commentedOut] = [0, 0, 0];
  for (const { kind, start, end } of tokens(code)) {
    depth += kind === "open" ? 1 : kind === "close" ? -1 : 0;
    if (depth > 0) continue;
    if (kind === "prefix") commentedOut += code.startsWith("#;", start) ? 1 : 0;
    else if (commentedOut > 0) commentedOut--;
    else if (end - from >= PIECE_LENGTH) {
      pieces.push(source.span(from, end));
      from = end;
    }
  }
  return [...pieces, source.span(from, code.length)];
}

/** A last resort for one term so large that reading it would crash Node. */
export function checkRoom(text: string, span: Span): void {
  if (text.length < 10 * PIECE_LENGTH) return;
  const bytes = [...tokens(text)].reduce((total, { kind }) => total + (BYTES[kind] ?? 0), 0);
  if (bytes < getHeapStatistics().heap_size_limit) return;
  const message = "This is too large to read within the limit of Node's memory. Split it into smaller terms.";
  throw new Fault("syntax", message, span.source.span(span.start + text.search(/\S/)));
}
