/** A binary heap in an array: the children of slot `i` are `2i + 1` and `2i + 2`, and neither precedes it. */
export class MinHeap<T> {
  private readonly items: T[] = [];
  private readonly precedes: (a: T, b: T) => boolean;

  constructor(precedes: (a: T, b: T) => boolean) {
    this.precedes = precedes;
  }

  get size(): number {
    return this.items.length;
  }

  add(item: T): void {
    const { items } = this;
    let slot = items.length;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (!this.precedes(item, items[parent])) break;
      items[slot] = items[parent];
      slot = parent;
    }
    items[slot] = item;
  }

  /** Removes the first item. The heap must not be empty. */
  take(): T {
    const { items } = this;
    const first = items[0];
    const last = items.pop() as T;
    if (items.length === 0) return first;
    let slot = 0;
    for (let child = 1; child < items.length; child = 2 * slot + 1) {
      if (child + 1 < items.length && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], last)) break;
      items[slot] = items[child];
      slot = child;
    }
    items[slot] = last;
    return first;
  }
}
