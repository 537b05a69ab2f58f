import { lookup } from "../../runtime/frame.js";
import type { ScopingRule } from "../scoping-rule.js";

/** λD: a function's body sees the variables of the place where the function was written. */
export const lexicalRule: ScopingRule = {
  name: "lexical",
  model: "frames",
  notation: "handle",
  startsFrom: ["heap", "environment"],
  mutable: true,

  capture: (current) => current,
  parentOfCall: (captured) => captured,

  // Until its define runs, a name means whatever lies further out.
  declare: () => {},
  define(frame, binder, value, heap) {
    heap.put(frame, binder, value);
    return frame;
  },
  lookup,
};
