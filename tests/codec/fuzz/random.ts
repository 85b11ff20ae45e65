/** A seeded generator: a counter, scrambled by multiplying and shifting. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = scramble(seed);
  }

  below(limit: number) {
    this.state = (this.state + 0x9e3779b9) | 0;
    return Math.floor(((scramble(this.state) >>> 0) / 2 ** 32) * limit);
  }

  between(least: number, most: number) {
    return least + this.below(most - least + 1);
  }

  /** From 1 to `most`, with every order of magnitude about as likely. */
  scaled(most: number) {
    return Math.floor((most + 1) ** (this.below(2 ** 20) / 2 ** 20));
  }

  oneIn(count: number) {
    return this.below(count) === 0;
  }

  pick<Item>(items: ArrayLike<Item>) {
    return items[this.below(items.length)];
  }

  shuffle<Item>(items: Item[]) {
    for (let i = items.length - 1; i > 0; i--) {
      const other = this.below(i + 1);
      [items[i], items[other]] = [items[other], items[i]];
    }
    return items;
  }
}

function scramble(word: number) {
  const once = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  const twice = Math.imul(once ^ (once >>> 15), 0x846ca68b);
  return twice ^ (twice >>> 16);
}
