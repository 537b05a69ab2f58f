// A step of substitution as rewriting: the redex, what it becomes, and the term around it.
import type { Pending } from "../semantics/semantics.js";
import type { Expr, Node } from "../syntax/ast.js";
import { constant } from "../syntax/terms.js";
import { nth } from "../text/lists.js";
import { type Value, VOID } from "../values/value.js";
import type { Step } from "./steps.js";

export interface Rewrite {
  readonly redex: Node;
  /** Absent when the step leaves the text as it is. */
  readonly contractum?: Node | undefined;
}

export function rewriteAt({ move, span, judgment }: Step): Rewrite | undefined {
  if (!span) return undefined;
  const term = (value: Value) => constant(value, span);
  const call = (...values: readonly Value[]): Node => ({
    kind: "application",
    span,
    parts: values.map(term),
  });
  switch (move.kind) {
    case "lookup": {
      const value = move.binding?.value;
      if (value === undefined) return { redex: move.use };
      return move.substituted ? { redex: term(value) } : { redex: move.use, contractum: term(value) };
    }
    case "close":
      return { redex: move.lambda };
    case "bind": {
      const { site, callee, values, rewritten: contractum } = move;
      if (callee) return { redex: call(callee, ...values), contractum };
      if (site.kind !== "let" && site.kind !== "let*") return { redex: site };
      return {
        redex: { ...site, inits: [...values.map(term), ...site.inits.slice(values.length)] },
        contractum,
      };
    }
    case "rename":
      return { redex: move.before, contractum: move.after };
    case "put":
      return { redex: { kind: "define", span, binder: move.binder, value: term(move.value), headers: 0 } };
    case "choose": {
      const { site, index, test, branch } = move;
      const redex = test === undefined ? site : plug({ node: site, index, values: [] }, term(test));
      if (site.kind === "cond" && test === false) {
        return { redex, contractum: { ...site, clauses: site.clauses.slice(index + 1) } };
      }
      if ((site.kind === "and" || site.kind === "or") && site.operands.length > index + 2 && branch) {
        return { redex, contractum: { ...site, operands: site.operands.slice(index + 1) } };
      }
      const skipped = site.kind === "when" || site.kind === "unless" || test === undefined;
      return { redex, contractum: branch ?? term(skipped ? VOID : test) };
    }
    case "primitive":
      return { redex: call(move.builtin, ...move.args), contractum: term(move.value) };
    case "return":
    case "finish":
      return { redex: term(move.value) };
    case "end":
      return move.outcome.fault && judgment && { redex: judgment.node };
    default:
      return undefined;
  }
}

/** A form that waits, as it now reads: values for the parts that are done, and `hole` for the current one. */
export function plug(
  { node, index, values, calls }: Pick<Pending<unknown>, "node" | "index" | "values"> & { calls?: unknown },
  hole: Expr,
): Node {
  const { span } = node;
  const filled = (parts: readonly Expr[]) => [
    ...values.slice(0, index).map((value) => constant(value, span)),
    hole,
    ...parts.slice(index + 1),
  ];
  const fromHole = <T extends Node>(parts: readonly T[]) => [hole, ...parts.slice(index + 1)];
  switch (node.kind) {
    case "application": {
      const more: Expr = { kind: "stray", span };
      return {
        ...node,
        parts: calls ? [constant(nth(values, 0), span), more, hole, more] : filled(node.parts),
      };
    }
    case "let":
    case "named-let":
      return { ...node, inits: filled(node.inits) };
    case "let*":
    case "letrec":
      return { ...node, binders: node.binders.slice(index), inits: fromHole(node.inits) };
    case "if":
    case "when":
    case "unless":
      return { ...node, test: hole };
    case "cond":
      return {
        ...node,
        clauses: [{ ...nth(node.clauses, index), test: hole }, ...node.clauses.slice(index + 1)],
      };
    case "and":
    case "or":
      return { ...node, operands: fromHole(node.operands) };
    case "begin":
    case "body":
      return { kind: "begin", span, terms: fromHole(node.terms) };
    case "define":
      return { ...node, value: hole, headers: 0 };
    case "set!":
      return { ...node, value: hole };
    default:
      return hole;
  }
}
