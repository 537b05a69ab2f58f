import { lookup } from "../runtime/frame.js";
import { dynamicRule } from "../semantics/rules/dynamic.js";
import { lexicalRule } from "../semantics/rules/lexical.js";
import { snapshotRule } from "../semantics/rules/snapshot.js";
import type { Job, Semantics } from "../semantics/semantics.js";
import type { Belief } from "./beliefs/belief.js";
import { BELIEFS } from "./beliefs/index.js";

/** A belief may turn a program that ends into one that does not, and there are many beliefs to try. */
export const CALLS_TO_DIAGNOSE = 10_000;

export const bounded = (job: Job): Job => ({
  ...job,
  maxCalls: Math.min(job.maxCalls || CALLS_TO_DIAGNOSE, CALLS_TO_DIAGNOSE),
});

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
