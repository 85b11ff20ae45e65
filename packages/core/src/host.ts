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

export function isWindows(): boolean {
  // Through `globalThis`, so that no bundler adds a polyfill.
  return probe(() => globalThis.process)?.platform === "win32";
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

type Channel = { port1: Port; port2: Port };

function afterMessage({ port1, port2 }: Channel, action: () => void): void {
  listen(port1, () => {
    port1.close();
    action();
  });
  port2.postMessage(0, []);
}

/**
 * Calls `action` once timers, input and signal handlers have had their turn, or as late as the host allows. A message is
 * the first choice because the fake timers of test runners leave it alone. A timer is a late one because browsers delay
 * it by 4 ms, and by a second in a hidden tab.
 */
export function afterTurn(action: () => void, newChannel = (): Channel => new MessageChannel()): void {
  const ways = [
    // Bun delivers one message after another without serving its timers.
    () => ("Bun" in globalThis ? setImmediate(action) : afterMessage(newChannel(), action)),
    () => setImmediate(action),
    () => setTimeout(action),
    () => Promise.resolve().then(action),
  ];
  ways.some((wait) => probe(() => [wait()]));
}
