import type { CodingOptions } from "../coding/options.js";
import type { Input } from "../files/input.js";
import type { Output } from "../files/output.js";
import { isTerminal, STDERR } from "../terminal/descriptors.js";
import { printStatus, warn } from "../terminal/notices.js";
import type { Reading } from "../terminal/progress.js";
import { formatBytes, formatShare } from "../terminal/units.js";

/** What the user is shown of one piece of work: a bar while it lasts, and a line at its end. */
export class Watch {
  readonly hasBar: boolean;
  readonly #hasSummary: boolean;
  readonly #options: CodingOptions;
  readonly #startedAt = Date.now();

  constructor(options: CodingOptions, input?: Input, output?: Output) {
    const isWatched = !options.quiet && isTerminal(STDERR) && !output?.isTerminal;
    // A bar would overwrite what is being typed.
    this.hasBar = isWatched && !(input !== undefined && isTerminal(input.descriptor));
    this.#hasSummary = isWatched || (options.verbose === true && !options.quiet);
    this.#options = options;
  }

  async showing<Result>(reading: Reading, work: () => Promise<Result>): Promise<Result> {
    return this.hasBar ? (await import("../terminal/progress.js")).withProgress(reading, work) : work();
  }

  warnOfChanges(inputs: Input[]): void {
    for (const input of inputs) {
      const change = input.change();
      if (change !== undefined)
        warn(this.#options, input.name, `${change} while it was read, so the result may not match it`);
    }
  }

  sumUp(source: string, read: number, written: number, target: string): void {
    if (!this.#hasSummary) return;
    const { decompress, test, range } = this.#options;
    const [packed, plain] = decompress || test ? [read, written] : [written, read];
    const share = range === undefined && plain > 0 ? `${formatShare(packed, plain)}, ` : "";
    const figures = `(${share}${formatBytes((1000 * plain) / Math.max(1, Date.now() - this.#startedAt))}/s)`;
    if (test) printStatus(`${source}: OK, ${formatBytes(plain)} ${figures}`);
    else if (range !== undefined) printStatus(`${source}: a range of ${formatBytes(written)} ${figures}, ${target}`);
    else printStatus(`${source}: ${formatBytes(read)} -> ${formatBytes(written)} ${figures}, ${target}`);
  }
}
