// Starts the pool's workers on any runtime. Their script travels as a string, because no way of naming a second file
// works in every bundler, and a function's own text does not survive minifying.
import { listen, probe } from "@huffpack/core/internal";
import { WORKER_CODE } from "#generated/worker";
import type { PortParcel } from "./job.js";
import { startNodeWorker } from "./node-worker.js";
import type { WorkerEvents, WorkerHandle } from "./threads.js";
import { builtinModule, isWorkerd } from "./turns.js";

/** The part of Trusted Types that is used. What it gives goes wherever the string would. */
interface TrustedTypes {
  createPolicy(name: string, rules: ScriptUrlRules): ScriptUrlRules;
}
type ScriptUrlRules = { createScriptURL(url: string): string };

/** Made once, and never revoked, as any pool may start a worker at any time. */
let scriptUrl: string | undefined;

export function coreCount(): number {
  return probe(() => navigator.hardwareConcurrency) ?? probe(() => builtinModule("os")?.availableParallelism()) ?? 1;
}

/** Throws where there are no workers. Where they are forbidden, it throws or the worker ends at once. */
export function startWorker(events: WorkerEvents): WorkerHandle {
  const code = WORKER_CODE;
  if (code === undefined || isWorkerd()) throw new Error("this runtime has no threads");
  // Bun and Deno have web workers too, but Deno's would keep an idle process alive. An Electron renderer has Node's
  // module, but only its web workers start.
  const threads = builtinModule("worker_threads");
  return (threads && probe(() => startNodeWorker(threads, code, events))) ?? startWebWorker(code, events);
}

/** A page that demands Trusted Types refuses a plain address. The policy is used for this one, and not kept. */
function addressOf(code: string): string {
  const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  return (
    probe(() => trustedTypes?.createPolicy("huffpack", { createScriptURL: () => url }).createScriptURL(url)) ?? url
  );
}

function startWebWorker(code: string, { onMessage, onEnd }: WorkerEvents): WorkerHandle {
  if (typeof Worker !== "function") throw new Error("this runtime has no threads");
  const { port1: port, port2: huffpackPort } = new MessageChannel();
  scriptUrl ??= addressOf(code);
  const worker = new Worker(scriptUrl);
  worker.postMessage({ huffpackPort } satisfies PortParcel, [huffpackPort]);
  async function stop(): Promise<void> {
    worker.terminate();
    port.close();
  }
  function end(cause: string): void {
    void stop();
    onEnd(cause);
  }
  listen(port, onMessage);
  port.onmessageerror = (): void => end("its answer could not be read");
  worker.onerror = (event): void => {
    // The call that it hits is told, so the page need not be.
    event.preventDefault();
    end(event.message ?? "it could not be loaded");
  };
  return { port, setBusy(): void {}, stop };
}
