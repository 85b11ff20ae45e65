import type { Stats } from "node:fs";
import type { SingleBar } from "cli-progress";
import { printable } from "./notices.js";
import { formatBytes, formatSeconds } from "./units.js";

/** Work that ends sooner than this shows no bar. */
const DELAY_MS = 300;
const REFRESH_MS = 100;
const DEFAULT_COLUMNS = 80;
const MIN_BAR_CELLS = 8;
const MAX_BAR_CELLS = 24;
const COLUMNS_BESIDE_BAR = 40;
/** No character before this one takes two columns. */
const FIRST_WIDE_CHARACTER = "\u1100";

/** What the bar follows. `position` moves as the work goes on. */
export interface Reading {
  readonly name: string;
  readonly stats: Pick<Stats, "size" | "isFile">;
  readonly position: number;
}

/** In a narrow terminal the bar shrinks and the name is cut, so that the figures stay. */
function fitLine(share: number | undefined, figures: string, name: string): string {
  // A line that wrapped could not be redrawn in place.
  let room = (process.stderr.columns || DEFAULT_COLUMNS) - 1;
  const barCells = Math.min(MAX_BAR_CELLS, room - COLUMNS_BESIDE_BAR);
  const hasBar = share !== undefined && barCells >= MIN_BAR_CELLS;
  const bar = hasBar ? `[${"=".repeat(Math.round(share * barCells)).padEnd(barCells, "-")}] ` : "";
  let line = "";
  for (const character of `${bar}${figures}  ${name}`) {
    room -= character < FIRST_WIDE_CHARACTER ? 1 : 2;
    if (room < 0) break;
    line += character;
  }
  return line;
}

let bar: SingleBar | undefined;
let isHidden = false;

function removeBar(): void {
  bar?.stop();
  bar = undefined;
}

/** Keeps any bar off the terminal while `work` has a question there. */
export async function withoutProgress<Result>(work: () => Promise<Result>): Promise<Result> {
  removeBar();
  isHidden = true;
  try {
    return await work();
  } finally {
    isHidden = false;
  }
}

/** Runs `work`, with a bar on standard error that follows how much of the input has been read. */
export async function withProgress<Result>(input: Reading, work: () => Promise<Result>): Promise<Result> {
  const { SingleBar } = (await import("cli-progress")).default;
  const startedAt = Date.now();
  const total = input.stats.isFile() && input.stats.size > 0 ? input.stats.size : undefined;

  const timer = setInterval(() => {
    const elapsedMs = Date.now() - startedAt;
    if (elapsedMs < DELAY_MS || isHidden) return;
    const bytesPerSecond = (1000 * input.position) / elapsedMs;
    const left = total === undefined ? 0 : Math.max(0, Math.ceil((total - input.position) / (bytesPerSecond || 1)));
    const share = total === undefined ? undefined : Math.min(1, input.position / total);
    const speed = `${formatBytes(bytesPerSecond)}/s`;
    const figures =
      share === undefined
        ? `${formatBytes(input.position)}  ${speed}`
        : `${Math.floor(100 * share)}%  ${speed}  ${formatSeconds(left)} left`;
    const payload = { line: fitLine(share, figures, printable(input.name)) };
    if (bar === undefined) {
      const format = "{line}";
      // `linewrap: true` cuts a long line instead of changing a terminal mode that a signal would leave behind.
      bar = new SingleBar({ format, clearOnComplete: true, linewrap: true });
      bar.start(total ?? Number.MAX_SAFE_INTEGER, input.position, payload);
    }
    bar.update(input.position, payload);
  }, REFRESH_MS);

  try {
    return await work();
  } finally {
    clearInterval(timer);
    removeBar();
  }
}
