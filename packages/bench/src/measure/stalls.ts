export const TICK_MS = 1;

/** Makes one call, and watches the calling thread from just before it until just after its promise settles. */
export async function watchStalls<Output>(call: () => Promise<Output>): Promise<{ output: Output; stallMs: number }> {
  let lastMs = performance.now();
  let stallMs = 0;
  function tick(): void {
    const nowMs = performance.now();
    stallMs = Math.max(stallMs, nowMs - lastMs);
    lastMs = nowMs;
  }
  const timer = setInterval(tick, TICK_MS);
  const output = await call().finally(() => clearInterval(timer));
  tick();
  return { output, stallMs };
}
