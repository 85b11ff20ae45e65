import { closeSync } from "node:fs";
import { isTerminal, STDOUT, writeFully } from "../terminal/descriptors.js";
import { onFile } from "./file-error.js";

export interface FinishOptions {
  /** Whether the output must be on the disk before the source may go. */
  readonly sync: boolean;
}

/** Where bytes go. The base class only counts them, which is what `-t` needs. */
export class Output {
  readonly name: string;
  size = 0;

  constructor(name: string) {
    this.name = name;
  }

  get isTerminal(): boolean {
    return false;
  }

  write(bytes: Uint8Array): void {
    this.size += bytes.length;
  }

  /** Does everything that can still fail for lack of space. Gives a warning for the user, if there is one. */
  finish(_options: FinishOptions): string | undefined {
    return undefined;
  }

  /** Gives finished output its name. */
  publish(_options: FinishOptions): void {}

  /** Frees what is held, and deletes what was not published. */
  close(): void {}
}

/** Standard output, a FIFO or a device: written in place. */
export class StreamOutput extends Output {
  readonly #descriptor: number;

  constructor(name: string, descriptor: number) {
    super(name);
    this.#descriptor = descriptor;
  }

  override get isTerminal(): boolean {
    return isTerminal(this.#descriptor);
  }

  override write(bytes: Uint8Array): void {
    onFile(this.name, () => writeFully(this.#descriptor, bytes));
    super.write(bytes);
  }

  override close(): void {
    if (this.#descriptor !== STDOUT) closeSync(this.#descriptor);
  }
}

/** A Windows console reads plain writes in its own code page. Node's stream gives it Unicode instead. */
class WindowsConsole extends Output {
  override get isTerminal(): boolean {
    return true;
  }

  override write(bytes: Uint8Array): void {
    // The stream may write later, when the caller has used the memory again.
    process.stdout.write(Buffer.from(bytes));
    super.write(bytes);
  }
}

export function standardOutput(): Output {
  if (process.platform === "win32" && isTerminal(STDOUT)) return new WindowsConsole("standard output");
  return new StreamOutput("standard output", STDOUT);
}

export function printOutput(text: string): void {
  standardOutput().write(Buffer.from(text));
}
