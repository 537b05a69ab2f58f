import { outcomesOf } from "../support/outcomes.js";
import { randomProgram, sourceOf } from "../support/programs.js";
import { seeds } from "../support/random.js";

/** Set ORACLE_SEED to try other programs than the usual ones. */
export const FIRST_SEED = Number(process.env.ORACLE_SEED ?? 1);

/** Random programs with our outcomes, less the few that do not end under `judged`, which would hang an oracle. */
export function samples(count, judged, others) {
  return seeds(count, FIRST_SEED)
    .map((seed) => {
      const terms = randomProgram(seed);
      const source = sourceOf(terms);
      return { seed, terms, source, ...outcomesOf(source, [judged, ...others], 500) };
    })
    .filter((sample) => sample[judged].ending !== "limit");
}

/** The shortest few samples, which are the easiest to read in a failure. */
export const shortest = (found) =>
  found
    .toSorted((a, b) => a.source.length - b.source.length)
    .slice(0, 5)
    .map(({ terms: _, ...sample }) => sample);

export const tally = (outcomes) =>
  [...new Set(outcomes.map(({ ending }) => ending))]
    .map((kind) => `${outcomes.filter(({ ending }) => ending === kind).length} ${kind}`)
    .join(", ");
