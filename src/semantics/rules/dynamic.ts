import { lookupWithShortcuts } from "../../runtime/shortcuts.js";
import type { ScopingRule } from "../scoping-rule.js";
import { lexicalRule } from "./lexical.js";

/** Dynamic scope: a function's body sees the variables of whoever called it. */
export const dynamicRule: ScopingRule = {
  ...lexicalRule,
  name: "dynamic",
  notation: "code",

  capture: () => null,
  parentOfCall: (_captured, caller) => caller,

  // The chain of parents is now the chain of unfinished calls, and can be very long.
  lookup: lookupWithShortcuts,
};
