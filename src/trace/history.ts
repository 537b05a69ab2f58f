// Every state that the heap has been in. Time is the number of steps recorded so far.
import type { Binding, Frame } from "../runtime/frame.js";
import type { HeapWatcher } from "../runtime/heap.js";
import type { Binder, Node } from "../syntax/ast.js";
import { countWhile } from "../text/lists.js";
import type { Value } from "../values/value.js";

/** A binding as it stood at some time. */
export interface Slot {
  readonly name: string;
  readonly binder: Binder;
  readonly value: Value | undefined;
  readonly frame: Frame | null;
  /** When it last changed. */
  readonly time: number;
}

/** What made a frame: a call of a function, a let, or a branch. */
export type Origin = Node;

export const slotOf = ({ binder, value, frame }: Binding, time = 0): Slot => ({
  name: binder.name,
  binder,
  value,
  frame,
  time,
});

export class History implements HeapWatcher {
  time = 0;
  readonly origins = new Map<Frame, Origin>();
  private readonly pushes: { frame: Frame; time: number }[] = [];
  private readonly writes = new Map<Frame, Map<string, Slot[]>>();

  pushed(frame: Frame): void {
    this.pushes.push({ frame, time: this.time });
    this.writes.set(frame, new Map());
    for (const binding of frame.bindings) this.wrote(binding);
  }

  wrote(binding: Binding): void {
    const byName = binding.frame && this.writes.get(binding.frame);
    const versions = byName?.get(binding.binder.name) ?? [];
    versions.push(slotOf(binding, this.time));
    byName?.set(binding.binder.name, versions);
  }

  /** A frame's own bindings at a time, in the order in which their names first appeared. */
  slotsAt(frame: Frame, time: number): Slot[] {
    const byName = this.writes.get(frame);
    if (!byName) return frame.bindings.map((binding) => slotOf(binding));
    return [...byName.values()].flatMap(
      (versions) => versions[countWhile(versions, (slot) => slot.time <= time) - 1] ?? [],
    );
  }

  frameCountAt(time: number): number {
    return countWhile(this.pushes, (push) => push.time <= time);
  }

  /** The newest `most` of the frames that exist at a time, oldest first. */
  framesAt(time: number, most = Number.POSITIVE_INFINITY): Frame[] {
    const count = this.frameCountAt(time);
    return this.pushes.slice(Math.max(0, count - most), count).map(({ frame }) => frame);
  }
}
