import { checkAsRacket } from "../../scope/racket-checks.js";
import type { ScopingRule } from "../scoping-rule.js";
import { lexicalRule } from "./lexical.js";

/** Racket: lexical scope, with a body's definitions in scope from its start. */
export const racketRule: ScopingRule = {
  ...lexicalRule,
  name: "racket",
  notation: "name",
  startsFrom: [],

  declare(frame, binders, heap) {
    for (const binder of binders) heap.put(frame, binder, undefined);
  },
  check: checkAsRacket,
};
