// What the pool asks of its host, and ways to wait, so that neither the calling thread nor its memory is taken over.
import { afterTurn, probe } from "#core/host.js";

interface BuiltinModules {
  os: typeof import("node:os");
  worker_threads: typeof import("node:worker_threads");
}

/** One of Node's modules, which Bun and Deno have too. An import would trouble every bundler that builds for browsers. */
export function builtinModule<Name extends keyof BuiltinModules>(name: Name): BuiltinModules[Name] | undefined {
  return probe(() => globalThis.process.getBuiltinModule(name) as BuiltinModules[Name] | undefined);
}

/** Lets timers, input, signal handlers and workers' replies run. */
export function nextTurn(): Promise<void> {
  // jsdom hides the global, but not Node's own.
  const newChannel = (): MessageChannel =>
    new (builtinModule("worker_threads") ?? globalThis).MessageChannel() as MessageChannel;
  return new Promise((resolve) => afterTurn(resolve, newChannel));
}

/** Whether this is workerd, which has no threads, and takes a request that waits for another request to be hung. */
export function isWorkerd(): boolean {
  return probe(() => navigator.userAgent) === "Cloudflare-Workers";
}

interface Waiter {
  readonly enter: () => void;
  next?: Waiter;
}

/** Lets only so many pieces of work be under way at once. The others wait in the order in which they came. */
export class Gate {
  readonly #capacity: number;
  #count = 0;
  // A list, because taking from the front of a very long array takes time in proportion to its length.
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  constructor(capacity: number) {
    this.#capacity = isWorkerd() ? Infinity : capacity;
  }

  /** How many are under way. */
  get count(): number {
    return this.#count;
  }

  async pass<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#count < this.#capacity) this.#count++;
    else await new Promise<void>((enter) => this.#append({ enter }));
    try {
      return await work();
    } finally {
      const waiter = this.#first;
      this.#first = waiter?.next;
      if (waiter === undefined) this.#count--;
      else waiter.enter();
    }
  }

  #append(waiter: Waiter): void {
    if (this.#first === undefined || this.#last === undefined) this.#first = waiter;
    else this.#last.next = waiter;
    this.#last = waiter;
  }
}
