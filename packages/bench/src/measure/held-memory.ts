import { setTimeout as sleep } from "node:timers/promises";
import { collectGarbage } from "./garbage.js";

/** Array buffers are freed on another thread, and finalizers run in a later turn and may leave garbage in their turn. */
const COLLECTIONS = 3;
const PAUSE_MS = 10;

/** The heap, and what its objects own outside it: array buffers and the memory of WebAssembly. */
async function liveBytes(): Promise<number> {
  for (let collection = 0; collection < COLLECTIONS; collection++) {
    collectGarbage();
    await sleep(PAUSE_MS);
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The bytes that what `create` returns keeps alive, and those that are still in use once it is dropped. */
export async function measureHeldMemory(create: () => unknown): Promise<{ heldBytes: number; leftBytes: number }> {
  const kept: unknown[] = [];
  const keep = (): void => void kept.push(create());
  const before = await liveBytes();
  keep();
  const heldBytes = (await liveBytes()) - before;
  kept.length = 0;
  return { heldBytes, leftBytes: (await liveBytes()) - before };
}
