// Mistakes about one form each, as machines that handle that form wrongly.
import { type Binding, type Frame, lookup } from "../../runtime/frame.js";
import type { Closure } from "../../runtime/procedures.js";
import type * as Ast from "../../syntax/ast.js";
import { repeated } from "../../syntax/terms.js";
import type { Value } from "../../values/value.js";
import { Machine } from "../machine.js";

export class FlatEnvironment extends Machine {
  protected override extend(
    _site: Ast.Node,
    _parent: Frame | null,
    binders: readonly Ast.Binder[],
    values: readonly Value[],
  ): Frame {
    for (const [index, binder] of binders.entries()) this.heap.put(this.env, binder, values[index]);
    return this.env;
  }

  protected override emptyScope(env: Frame): Frame {
    return env;
  }
}

export class LetOverwrites extends Machine {
  protected override extend(
    site: Ast.Node,
    parent: Frame | null,
    binders: readonly Ast.Binder[],
    values: readonly Value[],
  ): Frame {
    if (!parent || (site.kind !== "let" && site.kind !== "let*"))
      return super.extend(site, parent, binders, values);
    const frame = this.emptyScope(parent);
    for (const [index, binder] of binders.entries()) {
      this.heap.put(lookup(parent, binder.name)?.frame ?? frame, binder, values[index]);
    }
    return frame;
  }
}

export class LetAsLetStar extends Machine {
  protected override evaluate(node: Ast.Node, env: Frame): void {
    super.evaluate(node.kind === "let" ? { ...node, kind: "let*" } : node, env);
  }
}

export class LetStarAsLet extends Machine {
  protected override evaluate(node: Ast.Node, env: Frame): void {
    super.evaluate(node.kind === "let*" && !repeated(node.binders) ? { ...node, kind: "let" } : node, env);
  }
}

export class RecursiveLet extends Machine {
  protected override evaluate(node: Ast.Node, env: Frame): void {
    if (node.kind === "let") {
      const frame = this.emptyScope(env);
      for (const binder of node.binders) this.heap.put(frame, binder, undefined);
      this.letrecFrom({ ...node, kind: "letrec" }, 0, frame);
    } else super.evaluate(node, env);
  }
}

export class CallByReference extends Machine {
  /** For a parameter, the caller's variable that was passed for it. */
  private readonly passed = new WeakMap<Binding, Binding>();

  protected override call(site: Ast.Node, callee: Closure, args: readonly Value[], env: Frame): void {
    super.call(site, callee, args, env);
    for (const [index, { name }] of callee.lambda.params.entries()) {
      const operand = site.kind === "application" ? site.parts[index + 1] : undefined;
      const variable = operand?.kind === "variable" ? lookup(env, operand.name) : undefined;
      const parameter = this.env.get(name);
      if (parameter && variable && variable.value === args[index]) this.passed.set(parameter, variable);
    }
  }

  protected override assign(node: Ast.Assign, value: Value, env: Frame): void {
    const target = lookup(env, node.target.name);
    for (let outer = target && this.passed.get(target); outer; outer = this.passed.get(outer)) {
      this.heap.assign(outer, value);
    }
    super.assign(node, value, env);
  }
}
