import { lexical, racket } from "../../semantics/index.js";
import { readJob } from "../../semantics/job.js";
import type { Job, Outcome, Semantics } from "../../semantics/semantics.js";
import { format } from "./format.js";
import { PLOTS } from "./plots.js";
import type { Random } from "./random.js";
import { type Level, Stage } from "./stage.js";

const LONGEST: Readonly<Record<Level, number>> = { 1: 7, 2: 10, 3: 12 };
const SHORTEST: Readonly<Record<Level, number>> = { 1: 1, 2: 4, 3: 6 };

/** A program that may catch a belief, unless it comes out too long or too short for its level. */
export function draftProgram(
  random: Random,
  level: Level,
  belief: string,
  longest = LONGEST[level],
): Job | undefined {
  const plots = PLOTS.filter(({ easiest }) => easiest <= level);
  const apt = plots.filter(({ catches }) => catches.includes(belief));
  const stage = new Stage(random, level);
  const text = format(stage.terms(random.pick(apt.length > 0 ? apt : plots).write(stage)));
  const lines = text.split("\n").length;
  return lines <= Math.min(longest, LONGEST[level]) && lines >= SHORTEST[level]
    ? readJob(text, { maxCalls: 100 })
    : undefined;
}

/** How it ends, if it makes a fair question: small whole numbers, or an unbound name before anything is printed. */
export function fairOutcome(job: Job, semantics: Semantics): Outcome | undefined {
  const outcome = semantics.start(job).finish();
  const { output, fault } = outcome;
  const isFair = fault ? fault.kind === "unbound" && output === "" : /^((-?\d|\d\d)\n)+$/.test(output);
  const real = semantics === lexical ? racket.start(job).finish() : outcome;
  return isFair && real.status === outcome.status && real.output === output ? outcome : undefined;
}
