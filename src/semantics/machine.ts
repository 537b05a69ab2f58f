// Evaluation with environments: the program text never changes, and a chain of frames says what
// each name means. A scoping rule decides how the frames are linked.
import { type Binding, Frame, NO_HANDLE } from "../runtime/frame.js";
import { unknownHandle } from "../runtime/immutable-heap.js";
import {
  allocateFrames,
  capturedFrame,
  fillFrames,
  type Reopen,
  storedValue,
} from "../runtime/load-memory.js";
import { Builtin, Closure } from "../runtime/procedures.js";
import type * as Ast from "../syntax/ast.js";
import { spliced } from "../syntax/terms.js";
import { Fault } from "../text/fault.js";
import { nth } from "../text/lists.js";
import type { Value } from "../values/value.js";
import { Evaluator } from "./evaluator.js";
import { needsMutation, noSuchClosure, noSuchMemory, unboundInFrames, uninitialized } from "./faults.js";
import type { ScopingRule } from "./scoping-rule.js";
import type { Job, Observers, Semantics } from "./semantics.js";

const NOWHERE = new Frame(NO_HANDLE, null);

export class Machine extends Evaluator<Frame> {
  /** The frames that a closure literal may name. */
  private given: ReadonlyMap<number, Frame> = new Map();

  constructor(
    protected readonly rule: ScopingRule,
    job: Job,
    observers?: Observers,
  ) {
    super(job, rule.notation, observers);
  }

  protected constant(node: Ast.Constant): Value {
    return node.value;
  }

  /** x ⇓E E(x) */
  protected variable(node: Ast.Variable, env: Frame): Value {
    return this.find(node, env).value as Value;
  }

  /** λx.t ⇓E (E, λx.t) */
  protected lambda(node: Ast.Lambda, env: Frame): Value {
    return new Closure(node, this.rule.capture(env, this.heap));
  }

  protected closureLiteral(node: Ast.ClosureLiteral): Value {
    return storedValue(node, this.reopen);
  }

  /** Eb <- Ef + [x := v] ▶ t ⇓Eb v */
  protected call(site: Ast.Node, callee: Closure, args: readonly Value[], env: Frame): void {
    const parent = this.rule.parentOfCall(callee.env, env);
    this.enterBody(callee.lambda.body, this.bind(site, parent, callee.lambda.params, args, callee));
  }

  protected let(node: Ast.Let, values: readonly Value[], env: Frame): void {
    this.enterBody(node.body, this.bind(node, env, node.binders, values));
  }

  protected letStar(node: Ast.Let, index: number, value: Value, env: Frame): void {
    const frame = this.bind(node, env, [nth(node.binders, index)], [value]);
    const next = node.inits[index + 1];
    if (next) this.descend(node, index + 1, next, frame);
    else this.enterBody(node.body, frame);
  }

  protected letrec(node: Ast.Let, env: Frame): void {
    if (!this.rule.mutable) throw needsMutation(node);
    const frame = this.bind(node, env, [], []);
    this.rule.declare(frame, node.binders, this.heap);
    this.letrecFrom(node, 0, frame);
  }

  protected namedLet(node: Ast.NamedLet, values: readonly Value[], env: Frame): void {
    if (!this.rule.mutable) throw needsMutation(node);
    const frame = this.bind(node, env, [], []);
    const loop = new Closure(node.lambda, this.rule.capture(frame, this.heap));
    this.define(node, node.binder, loop, frame);
    this.applyClosure(node, loop, values, frame);
  }

  /** E <- [x := v] */
  protected define(site: Ast.Node, binder: Ast.Binder, value: Value, env: Frame): void {
    this.env = this.rule.define(env, binder, value, this.heap);
    this.listener?.({ kind: "put", site, binder, value });
  }

  protected assign(node: Ast.Assign, value: Value, env: Frame): void {
    if (!this.rule.mutable) throw needsMutation(node);
    const binding = this.find(node.target, env);
    this.heap.assign(binding, value);
    this.listener?.({ kind: "mutate", site: node, binding, value });
  }

  protected emptyScope(env: Frame): Frame {
    return this.heap.push(env, [], []);
  }

  protected declare(body: Ast.Body, env: Frame): Ast.Body {
    this.rule.declare(env, body.defines, this.heap);
    return body;
  }

  /** After its last operand, (+ 1 (f n)) needs its frame no more, unless functions can see their caller's. */
  protected waitLightly(node: Ast.Application, index: number, values: Value[], env: Frame): void {
    const isLast = index === node.parts.length - 1 && values[0] instanceof Builtin;
    const isSpent = isLast && this.rule.parentOfCall(NOWHERE, env) === NOWHERE;
    this.wait(node, index, isSpent ? NOWHERE : env, values, undefined);
  }

  protected load(): readonly Ast.Term[] {
    const { program, given } = this.job;
    if (given && !this.rule.startsFrom.includes(given.kind)) throw noSuchMemory(this.rule.name);
    this.given = given
      ? allocateFrames(given.memory, this.heap)
      : new Map([[0, this.heap.push(null, [], [])]]);
    if (given) fillFrames(given.memory, this.given, this.heap, this.reopen);
    this.env = this.frameNamed(given?.env ?? 0);
    this.rule.check?.(program);
    return spliced(this.declare(program.body, this.env).terms);
  }

  /** The frame for a new scope. The mistaken models that get this wrong override it. */
  protected extend(
    _site: Ast.Node,
    parent: Frame | null,
    binders: readonly Ast.Binder[],
    values: readonly Value[],
  ): Frame {
    return this.heap.push(parent, binders, values);
  }

  private bind(
    site: Ast.Node,
    parent: Frame | null,
    binders: readonly Ast.Binder[],
    values: readonly Value[],
    callee?: Closure,
  ): Frame {
    const frame = this.extend(site, parent, binders, values);
    this.env = frame;
    this.listener?.({ kind: "bind", site, callee, binders, values, frame });
    return frame;
  }

  private find(use: Ast.Variable, env: Frame): Binding {
    const binding = this.rule.lookup(env, use.name) ?? this.builtins.get(use.name);
    this.reached(use, binding);
    if (!binding) throw unboundInFrames(use, env, this.rule.model);
    if (binding.value === undefined) throw uninitialized(use, binding);
    return binding;
  }

  private frameNamed(handle: number, node?: Ast.Node): Frame {
    const frame = this.given.get(handle);
    if (!frame) throw new Fault("memory", unknownHandle(handle).message, node?.span);
    return frame;
  }

  /** A function that is written down must be written the way this semantics prints its own. */
  private readonly reopen: Reopen = (written) => {
    const { name, notation } = this.rule;
    if (written.kind === "lambda") {
      if (notation === "code") return null;
    } else if (typeof written.captured === "number") {
      if (notation === "handle") return this.frameNamed(written.captured, written);
    } else if (notation === "environment") return capturedFrame(written.captured, this.heap, this.reopen);
    throw noSuchClosure(name, written);
  };
}

export function withRule(rule: ScopingRule, Kind: typeof Machine = Machine): Semantics {
  const { name, model, notation } = rule;
  return { name, title: name, model, notation, start: (job, observers) => new Kind(rule, job, observers) };
}
