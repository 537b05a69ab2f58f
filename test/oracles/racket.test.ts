import { beforeAll, describe, expect, test } from "vitest";
import { agree, share } from "../support/outcomes.js";
import { askRacket } from "./racket.js";
import { samples, shortest, tally } from "./samples.js";

const matches = (ours, real) => ours.ending === real.ending && ours.output === real.output;

describe("random programs through real Racket", () => {
  let all = [];
  let completed = [];

  beforeAll(() => {
    const ours = samples(1500, "racket", ["lexical", "subst", "dynamic"]);
    const real = askRacket(ours.map(({ source }) => source));
    all = ours.map((sample, index) => ({ ...sample, real: real[index] }));
    completed = all.filter(({ real }) => real.ending === "ok");
    console.log(`Racket ran ${all.length} programs: ${tally(real)}.`);
  }, 900_000);

  test("the programs are many and varied", () => {
    expect(new Set(all.map(({ source }) => source)).size).toBeGreaterThan(1400);
    expect(completed.length).toBeGreaterThan(1000);
    expect(share(all, ({ real }) => real.ending !== "ok")).toBeGreaterThan(0.08);
    expect(share(completed, ({ lexical, dynamic }) => !agree(lexical, dynamic))).toBeGreaterThan(0.12);
    expect(share(completed, ({ source }) => source.includes("set!"))).toBeGreaterThan(0.2);
    expect(share(completed, ({ subst }) => subst.ending === "ok")).toBeGreaterThan(0.5);
    expect(all.map(({ real }) => real.ending)).toEqual(
      expect.arrayContaining(["unbound", "uninitialized", "duplicate", "syntax", "type", "arity"]),
    );
  });

  test("racket gives the same output and the same kind of error", () => {
    expect(shortest(all.filter(({ racket, real }) => !matches(racket, real)))).toEqual([]);
  });

  test("lexical gives the same output wherever Racket completes", () => {
    expect(shortest(completed.filter(({ lexical, real }) => !matches(lexical, real)))).toEqual([]);
  });

  test("so does subst, unless it meets a set!", () => {
    const excused = ({ subst, source, real }) =>
      subst.ending === "unsupported" && source.includes("set!") && real.output.startsWith(subst.output);
    expect(shortest(completed.filter((each) => !matches(each.subst, each.real) && !excused(each)))).toEqual(
      [],
    );
  });
});
