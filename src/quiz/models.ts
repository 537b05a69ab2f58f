import { lookup } from "../runtime/frame.js";
import { dynamicRule } from "../semantics/rules/dynamic.js";
import { lexicalRule } from "../semantics/rules/lexical.js";
import { snapshotRule } from "../semantics/rules/snapshot.js";
import type { Job, Semantics } from "../semantics/semantics.js";
import type { Belief } from "./beliefs/belief.js";
import { BELIEFS } from "./beliefs/index.js";

/** A belief may turn a program that ends into one that does not, and there are many beliefs to try. */
export const CALLS_TO_DIAGNOSE = 10_000;

/** The job for the models to run. Most programs are short, and a model that takes five times as long is lost. */
export function bounded(job: Job, truth: Semantics): Job {
  const isShort = truth.start({ ...job, maxCalls: CALLS_TO_DIAGNOSE / 50 }).finish().status !== "limit";
  const most = isShort ? CALLS_TO_DIAGNOSE / 10 : CALLS_TO_DIAGNOSE;
  return { ...job, maxCalls: Math.min(job.maxCalls || most, most) };
}

/** The mistaken versions of a semantics, the likeliest first. */
export function modelsOf(truth: Semantics): { belief: Belief; model: Semantics }[] {
  const rule = [dynamicRule, snapshotRule].find(({ name }) => name === truth.name) ?? lexicalRule;
  const isApt = ({ substitution }: Belief) =>
    Number(truth.model === "rewriting" && substitution !== undefined);
  return BELIEFS.toSorted((a, b) => isApt(b) - isApt(a)).flatMap((belief) => {
    // Some models replace bindings further up the chain, which a shortcut would not notice.
    const model = belief.run?.({ ...rule, lookup });
    return model ? [{ belief, model }] : [];
  });
}
