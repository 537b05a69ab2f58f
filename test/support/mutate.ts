const PIECES = [
  ..."()[]{}\"'`,;.#\\|\n\r\t “”’−λ😀\0\x1b\ud800",
  ...`#; #| |# #lang #t 0 1/0 1e999 x f E0 E1 E9 <- := + : void #<void> #<procedure:car> () '() define lambda let let*
  letrec if cond else begin (begin) set! quote when and closure handle require apply map error __proto__ constructor`.split(
    /\s+/,
  ),
];

/** A text with a few slips of the hand: words and brackets lost, added, replaced, swapped or repeated. */
export function mutate(text, random) {
  const parts = text.match(/\s+|[()[\]]|[^\s()[\]]+/g) ?? [];
  const place = () => random.between(0, parts.length - 1);
  // Most slips with a bracket are caught at once, so words are the usual target.
  const word = () => random.several(4, 4, place).find((at) => /[^\s()[\]]/.test(parts[at])) ?? place();
  for (let left = random.between(1, 3); left > 0; left--) {
    random.weighted([
      [4, () => parts.splice(word(), 1, random.pick(PIECES))],
      [4, () => parts.splice(word(), 1, parts[word()])],
      [2, () => parts.splice(word(), 1)],
      [2, () => parts.splice(place(), 0, ` ${random.pick(PIECES)} `)],
      [1, () => parts.splice(place(), 0, random.pick(PIECES))],
      [1, (at = word()) => parts.splice(at, 1, `(${parts[at]})`)],
      [0.5, () => parts.splice(place(), random.between(1, 20))],
    ]);
  }
  return parts.join("");
}
