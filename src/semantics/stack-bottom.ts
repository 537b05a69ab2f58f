// Where the bottom of a very deep stack is kept. Millions of small linked records keep the garbage
// collector busy for seconds, and the same fields laid end to end in a few long arrays do not.
// This changes no result, so a first reading can pass it by.
import type { Frame } from "../runtime/frame.js";
import type { Pending } from "./semantics.js";

const DEEP = 256;

export class StackBottom<Env extends Frame | null> {
  private readonly segments: unknown[][] = [];

  /** Takes a stack in if it is deep, and gives what is left of it. */
  absorb(stack: Pending<Env> | null): Pending<Env> | null {
    const records: Pending<Env>[] = [];
    for (let each = stack; each; each = each.next) records.push(each);
    if (records.length < DEEP) return stack;
    const fields = new Array(records.reduce((size, { values }) => size + values.length + 5, 0));
    let at = 0;
    for (const { node, index, env, calls, values } of records.reverse()) {
      for (let each = 0; each < values.length; each++) fields[at++] = values[each];
      fields[at++] = values.length;
      fields[at++] = node;
      fields[at++] = index;
      fields[at++] = env;
      fields[at++] = calls;
    }
    this.segments.push(fields);
    return null;
  }

  pop(): Pending<Env> | null {
    const fields = this.segments.at(-1);
    if (!fields) return null;
    const [count, node, index, env, calls] = fields.splice(-5);
    const values = fields.splice(fields.length - (count as number));
    if (fields.length === 0) this.segments.pop();
    return { node, index, values, env, calls, next: null } as Pending<Env>;
  }
}
