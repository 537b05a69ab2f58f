import { expect, test } from "vitest";
import { actualLines, EXAMPLES, expectedLines } from "../support/examples.js";
import { ALL_SEMANTICS, outcomesOf } from "../support/outcomes.js";

const underEach = (lines) => Object.fromEntries(ALL_SEMANTICS.map((name) => [name, lines(name)]));

test("every program says what it expects under every semantics", () => {
  const silent = ({ source }) => ALL_SEMANTICS.some((name) => expectedLines(source, name).length === 0);
  expect(EXAMPLES.length).toBeGreaterThan(100);
  expect(EXAMPLES.filter(silent)).toEqual([]);
});

test.each(EXAMPLES)("$path", ({ source }) => {
  const outcomes = outcomesOf(source, ALL_SEMANTICS);
  expect(underEach((name) => actualLines(outcomes[name]))).toEqual(
    underEach((name) => expectedLines(source, name)),
  );
});
