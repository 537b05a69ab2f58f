import { expect, test } from "vitest";
import { actualLines, EXAMPLES, expectedLines } from "../support/examples.js";
import { askRacket } from "./racket.js";

test("real Racket gives what the comments in test/programs expect of racket", () => {
  const examples = EXAMPLES.filter(({ source }) => !/^#lang (?!racket)/.test(source));
  const real = askRacket(examples.map(({ source }) => source.replace(/^#lang racket/, "")));
  const byPath = (lines) =>
    Object.fromEntries(examples.map((each, index) => [each.path, lines(each, index)]));
  expect(examples.length).toBeGreaterThan(100);
  expect(byPath((_, index) => actualLines(real[index]))).toEqual(
    byPath(({ source }) => expectedLines(source, "racket")),
  );
});
