import type { Binder, Program } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import { lineOf } from "../text/source.js";

export interface LineScope {
  readonly line: number;
  /** What is in scope at the line's first expression: the first `most` of them, and how many there are. */
  readonly visible: readonly Binder[];
  readonly count: number;
  /** What comes into scope further along the line. */
  readonly further: Binder[];
}

/** One entry for each line on which an expression starts. */
export function visibleByLine(program: Program, most: number): LineScope[] {
  const lines: LineScope[] = [];
  let entering: Binder[] = [];
  walk(program.body, {
    binder: (binder) => entering.push(binder),
    node(node, scope) {
      if (node.kind === "body") return;
      const last = lines.at(-1);
      if (last && lineOf(node.span) <= last.line) {
        if (lineOf(node.span) === last.line) last.further.push(...entering.slice(0, most));
      } else {
        const visible: Binder[] = [];
        let count = 0;
        for (const binders of scope.values()) {
          const innermost = binders.at(-1);
          if (innermost && ++count <= most) visible.push(innermost);
        }
        lines.push({ line: lineOf(node.span), visible, count, further: [] });
      }
      entering = [];
    },
  });
  return lines;
}
