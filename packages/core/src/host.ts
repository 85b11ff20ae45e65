// Questions to the runtime. Some hosts define a global only to throw when it is used, as Next.js does in an edge route,
// so nothing here lets an error out, or remembers an answer.

/** What `question` gives, or `undefined` if it throws. */
export function probe<Answer>(question: () => Answer): Answer | undefined {
  try {
    return question();
  } catch {
    return undefined;
  }
}

interface BuiltinModules {
  os: typeof import("node:os");
  worker_threads: typeof import("node:worker_threads");
}

/** One of Node's modules, which Bun and Deno have too. An import would trouble every bundler that builds for browsers. */
export function builtinModule<Name extends keyof BuiltinModules>(name: Name): BuiltinModules[Name] | undefined {
  return probe(() => globalThis.process.getBuiltinModule(name) as BuiltinModules[Name] | undefined);
}

/** One end of a `MessageChannel`, on any runtime. */
export interface Port {
  postMessage(message: unknown, transfer: ArrayBuffer[]): void;
  close(): void;
}

/** Node has `onmessage` too, but from version 22 the events that it makes load its whole HTTP client. */
export function listen<Message>(port: Port, listener: (message: Message) => void): void {
  if ("on" in port) (port as unknown as NodeJS.EventEmitter).on("message", listener);
  else (port as MessagePort).onmessage = ({ data }): void => listener(data);
}

function afterMessage({ port1, port2 }: { port1: Port; port2: Port }, action: () => void): void {
  listen(port1, () => {
    port1.close();
    action();
  });
  port2.postMessage(0, []);
}

/**
 * The ways to wait for a turn of the event loop, best first. A message comes first because the fake timers of test
 * runners leave it alone. A timer comes late because browsers delay it by 4 ms, and by a second in a hidden tab.
 */
const WAYS_TO_WAIT: ((action: () => void) => unknown)[] = [
  // Bun delivers one message after another without serving its timers.
  (action) => ("Bun" in globalThis ? setImmediate(action) : afterMessage(new MessageChannel(), action)),
  // jsdom hides the global.
  (action) =>
    afterMessage(new (builtinModule("worker_threads") as BuiltinModules["worker_threads"]).MessageChannel(), action),
  (action) => setImmediate(action),
  (action) => setTimeout(action),
  (action) => Promise.resolve().then(action),
];

/** Calls `action` once timers, input and signal handlers have had their turn, or as late as the host allows. */
export function afterTurn(action: () => void): void {
  WAYS_TO_WAIT.some((wait) => probe(() => [wait(action)]));
}
