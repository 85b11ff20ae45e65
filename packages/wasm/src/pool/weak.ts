// Holding an object without keeping it alive. Where the runtime cannot, it is kept.
import { probe } from "#core/host.js";

export interface Weak<Target> {
  deref(): Target | undefined;
}

export function weakly<Target extends object>(target: Target): Weak<Target> {
  return probe(() => new WeakRef(target)) ?? { deref: () => target };
}

let registry: FinalizationRegistry<() => void> | undefined;

function newRegistry(): typeof registry {
  return probe(() => new FinalizationRegistry((action: () => void) => action()));
}

/** Calls `action`, which must have no hold on `target`, once that is collected. The function that this gives cancels it. */
export function whenCollected(target: object, action: () => void): () => void {
  registry ??= newRegistry();
  registry?.register(target, action, action);
  return () => void registry?.unregister(action);
}
