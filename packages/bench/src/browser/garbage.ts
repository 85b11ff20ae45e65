// A page can neither ask for a collection nor see when its process is idle, so it only pauses between samples.
const PAUSE_MS = 20;

export function collectGarbage(): void {}

export function untilIdle(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
}
