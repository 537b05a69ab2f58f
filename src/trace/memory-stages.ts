// A file of put and push operations as a series of heaps.
import { handleName } from "../runtime/frame.js";
import type { WrittenMemory } from "../runtime/memory.js";
import type { Operation } from "../syntax/parse-memory.js";
import { textOf } from "../text/source.js";
import { abridged, listed } from "../text/words.js";
import { type HeapState, heapOfMemory } from "./heap-state.js";

export interface Stage {
  readonly operation: Operation;
  readonly text: string;
  readonly explanation: string;
  heap(): HeapState;
}

/** Frames that are written out whole may name parents that come later, so they make one stage together. */
export function memoryStages({ history }: WrittenMemory): Stage[] {
  const lastFrame = history.findLastIndex(({ operation }) => operation.kind === "frame");
  return history.slice(Math.max(0, lastFrame)).map(({ operation, memory }) => ({
    operation,
    text:
      operation.kind === "frame"
        ? "the memory as written"
        : abridged(textOf(operation.span).replace(/\s+/g, " "), 200),
    explanation: explain(operation),
    heap: () => heapOfMemory(memory),
  }));
}

function explain({ kind, handle, parent, entries }: Operation): string {
  const names = abridged(listed(entries.map(({ binder }) => binder.name))) || "nothing";
  if (kind === "put")
    return `A put changes ${handleName(handle)} itself, which now binds ${names}. It makes no frame.`;
  if (kind === "frame") return "The frames as they are written.";
  return `A push makes a new frame, ${handleName(handle)}, that binds ${names} and links to ${handleName(parent ?? 0)}. Nothing is copied.`;
}
