/** A small seeded generator (mulberry32), so that a failing sample can be made again from its seed. */
export class Random {
  constructor(private state: number) {}

  /** At least 0, and below 1. */
  next() {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  /** From `low` to `high`, both included. */
  between(low, high) {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  chance(probability) {
    return this.next() < probability;
  }

  pick(items) {
    return items[this.between(0, items.length - 1)];
  }

  several(low, high, make) {
    return Array.from({ length: this.between(low, high) }, (_, index) => make(index));
  }

  /** Runs one of the [weight, make] choices. */
  weighted(choices) {
    let left = this.next() * choices.reduce((total, [weight]) => total + weight, 0);
    for (const [weight, make] of choices) {
      left -= weight;
      if (left < 0) return make();
    }
    throw new Error("no choice has any weight");
  }
}

export const seeds = (count, first = 1) => Array.from({ length: count }, (_, index) => first + index);
