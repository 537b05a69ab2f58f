// One run, recorded step by step and only as far as someone has asked to see.
import type { Frame } from "../runtime/frame.js";
import type { Closure } from "../runtime/procedures.js";
import type { Event } from "../semantics/events.js";
import type { Job, Outcome, Run, Semantics } from "../semantics/semantics.js";
import type { Node } from "../syntax/ast.js";
import { Fault } from "../text/fault.js";
import { LIMITS } from "../text/limits.js";
import type { Span } from "../text/source.js";
import { figure } from "../text/words.js";
import { type Value, VOID } from "../values/value.js";
import { History } from "./history.js";
import type { Fact, Judgment } from "./judgments.js";
import type { Calculus } from "./rules.js";
import type { Defined, Move, Search, Step } from "./steps.js";

export const tooManySteps = (span?: Span): Fault =>
  new Fault("limit", `The recording stops at the limit of ${figure(LIMITS.steps)} steps.`, span);

export class Recording {
  readonly history = new History();
  /** One judgment for each top-level term that has begun. */
  readonly roots: Judgment[] = [];
  private readonly steps: Step[] = [];
  private readonly run: Run;
  private open: Judgment | undefined = undefined;
  private defined: Defined | undefined = undefined;
  private search: Search | undefined = undefined;
  private depth = 0;
  private ended = false;

  constructor(
    readonly job: Job,
    readonly semantics: Semantics,
  ) {
    this.run = semantics.start(job, { listener: (event) => this.hear(event), heap: this.history });
    // The machine's first move only sets up the environment that the program starts in.
    this.run.advance(1);
    const early = this.steps.splice(0);
    this.record({ kind: "start" }, undefined);
    this.steps.push(...early);
  }

  get calculus(): Calculus {
    return { model: this.semantics.model, language: this.job.program.language };
  }

  /** Undefined past the last step. */
  step(index: number): Step | undefined {
    // The newest step may yet be merged with the one after it, so the recording stays ahead.
    while (!this.ended && this.steps.length <= index + 1) {
      if (this.run.outcome) this.end(this.run.outcome);
      else this.run.advance(1);
    }
    return this.steps[index];
  }

  /** Records up to the end or the limit. Gives the last step, and what stopped the run, if anything did. */
  complete(): { last: Step; fault: Fault | undefined } {
    const last = this.step(LIMITS.steps) ?? (this.steps.at(-1) as Step);
    return { last, fault: last.move.kind === "end" ? last.move.outcome.fault : tooManySteps(last.span) };
  }

  /** The end of what had been printed by some step. */
  output({ printed }: Step, most: number): string {
    return this.run.world.output.toString().slice(Math.max(0, printed - most), printed);
  }

  private hear(event: Event): void {
    switch (event.kind) {
      case "enter":
        this.begin(event.node);
        return;
      case "result":
        this.conclude(event.value);
        return;
      case "finish":
        if (event.value !== VOID) this.record(event, event.term.span);
        return;
      case "rename":
        this.record(event, event.before.span);
        return;
      case "lookup": {
        const found = { ...event, binding: event.binding && { ...event.binding } };
        this.search = found;
        // Finding the target of a `set!` and changing it read best as one step.
        if (this.open?.node.kind === "set!" && event.binding?.value !== undefined) return;
        this.note(found);
        this.record(found, event.use.span, found);
        return;
      }
      case "mutate":
        this.note(event);
        this.record(event, event.site.span, this.search);
        return;
      case "bind":
        this.noteOrigin(event.frame, event.callee?.lambda ?? event.site);
        if (this.open) {
          if (event.callee && !this.open.opened?.callee) this.depth++;
          this.open.opened = event;
        }
        break;
      case "put": {
        const earlier = this.defined;
        this.defined = {
          binder: event.binder,
          value: event.value,
          count: (earlier?.count ?? 0) + 1,
          earlier,
        };
        break;
      }
      case "choose":
        this.noteOrigin(event.frame, event.site);
        break;
      case "primitive":
        break;
    }
    this.note(event);
    this.record(event, event.site.span);
  }

  private begin(node: Node): void {
    const { open: parent, run } = this;
    const { env, stack } = run;
    const start = this.steps.length;
    this.open = { node, env, parent, premises: [], stack, start, opened: undefined, conclusion: undefined };
    (parent?.premises ?? this.roots).push(this.open);
  }

  /** A value concludes each judgment that the same stack waits for: a tail call ends with its caller. */
  private conclude(value: Value): void {
    const { env, stack } = this.run;
    while (this.open && this.open.stack === stack) {
      const done = this.open;
      if (done.node.kind === "lambda")
        this.record({ kind: "close", lambda: done.node, value: value as Closure }, done.node.span);
      this.leaveScope(done, value);
      done.conclusion = { value, env, end: this.steps.length - 1 };
      this.open = done.parent;
    }
    // A builtin such as `map` outlasts each of the calls that it makes.
    if (stack?.calls && this.open) this.leaveScope(this.open, value);
  }

  private leaveScope(judgment: Judgment, value: Value): void {
    const { opened, node, env } = judgment;
    if (!opened) return;
    if (opened.callee) this.depth--;
    judgment.opened = undefined;
    this.record({ kind: "return", opened, value }, node.span, undefined, env);
  }

  private end(outcome: Outcome): void {
    const { move, search } = this.steps.at(-1) as Step;
    const failedLookup = move.kind === "lookup" && search?.binding?.value === undefined;
    const merged = failedLookup || (move.kind === "finish" && !outcome.fault && !this.hasRunOn(move.term));
    const last = merged ? this.steps.pop() : undefined;
    this.record({ kind: "end", outcome }, outcome.fault?.span ?? last?.span, last?.search);
    this.ended = true;
  }

  private hasRunOn(term: Node): boolean {
    return this.roots.at(-1)?.node !== term;
  }

  private noteOrigin(frame: Frame | undefined, origin: Node): void {
    const { history } = this;
    if (frame && history.effectsAt(history.time).pushed.includes(frame)) history.origins.set(frame, origin);
  }

  private note(event: Fact["event"]): void {
    this.open?.premises.push({ event, env: this.run.env, start: this.steps.length });
  }

  private record(move: Move, span: Span | undefined, search?: Search, env = this.run.env): void {
    const { steps, run, defined, depth } = this;
    const judgment = this.open ?? this.roots.at(-1);
    const printed = run.world.output.length;
    steps.push({
      move,
      span,
      time: steps.length,
      env,
      stack: run.stack,
      judgment,
      defined,
      depth,
      printed,
      search,
    });
    this.history.time = steps.length;
  }
}
