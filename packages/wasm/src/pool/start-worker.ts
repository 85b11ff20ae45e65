// Starts the pool's workers on any runtime. Their script travels as a string, because no way of naming a second file
// works in every bundler, and a function's own text does not survive minifying.
import { listen, probe } from "#core/host.js";
import { SCRIPT as WORKER } from "#generated/worker";
import type { PortParcel } from "./job.js";
import { startNodeWorker } from "./node-worker.js";
import type { WorkerEvents, WorkerHandle } from "./threads.js";
import { builtinModule, isWorkerd } from "./turns.js";

/** The part of Trusted Types that is used. What it gives goes wherever the string would. */
interface TrustedTypes {
  createPolicy(name: string, rules: ScriptUrlRules): ScriptUrlRules;
}
type ScriptUrlRules = { createScriptURL(url: string): string };

/** Each is made once, and never revoked, as any pool may start a worker at any time. */
const urlsByScript = /* @__PURE__ */ new Map<string, string>();

/** A file of the workers' code in CommonJS, with those that it requires. Formats share the files that they both need. */
export interface ScriptPart {
  readonly name: string;
  readonly needs: readonly ScriptPart[];
  readonly code: readonly string[];
}

/** The script of a worker that has these runners. A build for a runtime without threads has no parts. */
export function workerScript(runners: readonly (ScriptPart | undefined)[]): string | undefined {
  if (WORKER === undefined) return undefined;
  const parts = new Set<ScriptPart>();
  function add(part: ScriptPart): void {
    part.needs.forEach(add);
    parts.add(part);
  }
  const runOf = (part: ScriptPart): string => `parts["${part.name}"].run`;
  const all = [WORKER, ...(runners as ScriptPart[])];
  all.forEach(add);
  const files = Array.from(
    parts,
    ({ name, code }) => `((exports,require)=>{${code.join("")}})(parts["${name}"]={},name=>parts[name]);`,
  );
  return `"use strict";{const parts={};${files.join("")}${runOf(WORKER)}([${all.slice(1).map(runOf)}])}`;
}

export function coreCount(): number {
  return probe(() => navigator.hardwareConcurrency) ?? probe(() => builtinModule("os")?.availableParallelism()) ?? 1;
}

/** Throws where there are no workers. Where they are forbidden, it throws or the worker ends at once. */
export function startWorker(code: string | undefined, events: WorkerEvents): WorkerHandle {
  if (code === undefined || isWorkerd()) throw new Error("this runtime has no threads");
  // Bun and Deno have web workers too, but Deno's would keep an idle process alive. An Electron renderer has Node's
  // module, but only its web workers start.
  const threads = builtinModule("worker_threads");
  return (threads && probe(() => startNodeWorker(threads, code, events))) ?? startWebWorker(code, events);
}

/** A page may allow a policy's name only once. It never leaves this file, so it passes no address but ours. */
let policy: ScriptUrlRules | undefined;

/** A page that demands Trusted Types refuses a plain address. */
function addressOf(code: string): string {
  const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  policy ??= probe(() => trustedTypes?.createPolicy("huffpack", { createScriptURL: (own) => own }));
  return policy?.createScriptURL(url) ?? url;
}

function startWebWorker(code: string, { onMessage, onEnd }: WorkerEvents): WorkerHandle {
  if (typeof Worker !== "function") throw new Error("this runtime has no threads");
  const { port1: port, port2: huffpackPort } = new MessageChannel();
  const scriptUrl = urlsByScript.get(code) ?? addressOf(code);
  urlsByScript.set(code, scriptUrl);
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
