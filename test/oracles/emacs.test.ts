import { beforeAll, describe, expect, test } from "vitest";
import { agree, share } from "../support/outcomes.js";
import { askEmacs } from "./emacs.js";
import { samples, shortest, tally } from "./samples.js";

describe("random programs through real Emacs, with dynamic binding", () => {
  let all = [];

  beforeAll(() => {
    const ours = samples(2000, "dynamic", ["lexical"]);
    const real = askEmacs(ours.map(({ terms }) => terms));
    all = ours.map((sample, index) => ({ ...sample, real: real[index] }));
    console.log(`Emacs ran ${all.length} programs: ${tally(real)}.`);
  }, 900_000);

  test("the programs are many and varied", () => {
    expect(new Set(all.map(({ source }) => source)).size).toBeGreaterThan(1700);
    expect(share(all, ({ real }) => real.ending === "ok")).toBeGreaterThan(0.6);
    expect(share(all, ({ real }) => real.ending === "unbound")).toBeGreaterThan(0.03);
    expect(share(all, ({ lexical, dynamic }) => !agree(lexical, dynamic))).toBeGreaterThan(0.12);
  });

  test("dynamic gives the same output and the same kind of error", () => {
    const differs = ({ dynamic, real }) => dynamic.ending !== real.ending || dynamic.alike !== real.output;
    expect(shortest(all.filter(differs))).toEqual([]);
  });
});
