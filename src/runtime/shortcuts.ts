import type { Binding, Frame } from "./frame.js";

const STRIDE = 16;
const remembered = new WeakMap<Frame, Map<string, Binding | undefined>>();

/**
 * The same answer as `lookup`, for chains as long as a recursion is deep. Every few frames along
 * the way remember what lies beyond them, so that finding `+` does not walk to the root each time.
 * It is sound only where a frame's ancestors cannot gain a binding while it is in use.
 */
export function lookupWithShortcuts(env: Frame, name: string): Binding | undefined {
  let found: Binding | undefined;
  let passed: Map<string, Binding | undefined>[] | undefined;
  for (let frame: Frame | null = env; frame; frame = frame.parent) {
    found = frame.get(name);
    if (found) break;
    if (frame.depth === 0 || frame.depth % STRIDE !== 0) continue;
    const beyond = remembered.get(frame) ?? new Map();
    if (beyond.has(name)) {
      found = beyond.get(name);
      break;
    }
    remembered.set(frame, beyond);
    passed ??= [];
    passed.push(beyond);
  }
  for (const beyond of passed ?? []) beyond.set(name, found);
  return found;
}
