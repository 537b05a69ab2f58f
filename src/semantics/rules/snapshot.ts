import { lookupWithShortcuts } from "../../runtime/shortcuts.js";
import type { ScopingRule } from "../scoping-rule.js";
import { lexicalRule } from "./lexical.js";

/**
 * λE and λF: environments are immutable maps. No frame is ever changed, so holding a frame is as
 * good as copying all that it sees, and a closure never learns of a later definition.
 */
export const snapshotRule: ScopingRule = {
  ...lexicalRule,
  name: "snapshot",
  model: "maps",
  notation: "environment",
  startsFrom: ["environment"],
  mutable: false,

  // E[x ↦ v] is a new environment.
  define: (frame, binder, value, heap) => heap.push(frame, [binder], [value]),
  lookup: lookupWithShortcuts,
};
