// Where runs of one program part: the first use of a variable that reaches different bindings.
// Until then they make the same bindings in the same order, so a binding's serial number names the
// same execution of the same binder in each.
import type { Binding } from "../runtime/frame.js";
import type { Job, Outcome, Semantics } from "../semantics/semantics.js";
import type { Variable } from "../syntax/ast.js";

/** What one column's lookup found. */
export interface Reach {
  readonly semantics: Semantics;
  /** As it was at that moment. */
  readonly binding: Binding | undefined;
}

export interface Divergence {
  readonly use: Variable;
  /** One for each column that got this far. */
  readonly reaches: readonly Reach[];
}

export const serialOf = (binding: Binding | undefined): number => binding?.serial ?? 0;

/** At four bytes each. */
export const MOST_LOOKUPS = 64_000_000;

/** The bindings that lookups reached, in order. The first run to get somewhere writes; the others check. */
class LookupLog {
  firstMismatch = Number.POSITIVE_INFINITY;
  length = 0;
  private serials = new Int32Array(1024);

  note(index: number, serial: number): void {
    if (index >= this.firstMismatch || index >= MOST_LOOKUPS) return;
    if (index < this.length) {
      if (this.serials[index] !== serial) this.firstMismatch = index;
      return;
    }
    if (index === this.serials.length) {
      const larger = new Int32Array(index * 2);
      larger.set(this.serials);
      this.serials = larger;
    }
    this.serials[this.length++] = serial;
  }
}

export interface Runs {
  readonly outcomes: readonly Outcome[];
  readonly divergence: Divergence | undefined;
  /** There were too many lookups to compare them all. */
  readonly searchCutShort: boolean;
}

/** The runs go one after another, since each may need most of the memory there is. */
export function runSideBySide(job: Job, columns: readonly Semantics[]): Runs {
  const log = new LookupLog();
  const outcomes = columns.map((semantics) => {
    let count = 0;
    return semantics
      .start(job, { onLookup: (_use, binding) => log.note(count++, serialOf(binding)) })
      .finish();
  });
  const parted = Number.isFinite(log.firstMismatch);
  const found = parted ? columns.flatMap((semantics) => replay(job, semantics, log.firstMismatch)) : [];
  const divergence = found[0] && { use: found[0].use, reaches: found };
  return { outcomes, divergence, searchCutShort: !parted && log.length >= MOST_LOOKUPS };
}

/** Runs again as far as one lookup, to see it whole. */
function replay(job: Job, semantics: Semantics, index: number): (Reach & { use: Variable })[] {
  const seen: (Reach & { use: Variable })[] = [];
  let count = 0;
  const run = semantics.start(job, {
    onLookup(use, binding) {
      if (count++ === index) seen.push({ semantics, use, binding: binding && { ...binding } });
    },
  });
  while (seen.length === 0 && !run.outcome) run.advance(64);
  return seen;
}
