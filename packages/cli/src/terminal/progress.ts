import type { SingleBar } from "cli-progress";
import type { Input } from "../files/input.js";
import { printable } from "./notices.js";
import { formatBytes } from "./units.js";

/** Work that ends sooner than this shows no bar. */
const DELAY_MS = 300;
const REFRESH_MS = 100;

/** Runs `work`, with a bar on standard error that follows how much of the input has been read. */
export async function withProgress(input: Input, work: () => Promise<void>): Promise<void> {
  const { SingleBar } = (await import("cli-progress")).default;
  const startedAt = Date.now();
  const total = input.stats.isFile() ? input.stats.size : undefined;
  const name = printable(input.name);
  let bar: SingleBar | undefined;

  const timer = setInterval(() => {
    const elapsedMs = Date.now() - startedAt;
    if (elapsedMs < DELAY_MS) return;
    const bytesPerSecond = (1000 * input.position) / elapsedMs;
    const left = total === undefined ? 0 : Math.max(0, Math.ceil((total - input.position) / (bytesPerSecond || 1)));
    const payload = { name, left, done: formatBytes(input.position), speed: `${formatBytes(bytesPerSecond)}/s` };
    if (bar === undefined) {
      const format =
        total === undefined ? "{done}  {speed}  {name}" : "[{bar}] {percentage}%  {speed}  {left}s left  {name}";
      // `linewrap: true` cuts a long line instead of changing a terminal mode that a signal would leave behind.
      bar = new SingleBar({ format, barsize: 24, clearOnComplete: true, linewrap: true });
      bar.start(total ?? Number.MAX_SAFE_INTEGER, input.position, payload);
    }
    bar.update(input.position, payload);
  }, REFRESH_MS);

  try {
    await work();
  } finally {
    clearInterval(timer);
    bar?.stop();
  }
}
