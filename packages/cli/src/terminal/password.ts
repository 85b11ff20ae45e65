// The password of a run, which is asked for at most once. It is never an argument, since other users can see those.
import { openSync } from "node:fs";
import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { ReadStream } from "node:tty";
import { probe } from "#core/host.js";
import { STDERR, writeFully } from "./descriptors.js";
import { withoutProgress } from "./progress.js";

/** Standard input may hold the data. */
const TERMINAL = process.platform === "win32" ? "\\\\.\\CONIN$" : "/dev/tty";

/** Gives the lines that are typed, without showing them. */
async function ask(prompts: string[]): Promise<string[]> {
  const descriptor = probe(() => openSync(TERMINAL, "r+"));
  if (descriptor === undefined)
    throw new Error(
      "a password is needed, but there is no terminal to ask on; set HUFFPACK_PASSWORD or give --password-file",
    );
  const show = (text: string): void =>
    writeFully(process.platform === "win32" ? STDERR : descriptor, Buffer.from(text));
  const input = new ReadStream(descriptor);
  const reader = createInterface({ input, output: new Writable({ write: (_, __, done) => done() }), terminal: true });
  reader.on("SIGINT", () => {
    input.setRawMode(false);
    show("\n");
    process.kill(process.pid, "SIGINT");
  });
  const [lines, answers] = [reader[Symbol.asyncIterator](), [] as string[]];
  try {
    for (const prompt of prompts) {
      show(prompt);
      answers.push((await lines.next()).value ?? "");
      show("\n");
    }
    return answers;
  } finally {
    reader.close();
    input.destroy();
  }
}

/** Node replaces all bytes that are not UTF-8 with one character, so that many passwords would become the same. */
function exactly(text: string): string {
  if (text.includes("\ufffd")) throw new Error("the password is not valid UTF-8; give it with --password-file");
  return text;
}

async function findPassword(given: Uint8Array | undefined, isNew: boolean): Promise<Uint8Array | string> {
  const known = given ?? process.env.HUFFPACK_PASSWORD;
  if (known?.length) return typeof known === "string" ? exactly(known) : known;
  const [typed, again = typed] = await withoutProgress(() => ask(isNew ? ["Password: ", "Again: "] : ["Password: "]));
  if (typed === "") throw new Error("no password was given");
  if (typed !== again) throw new Error("the two passwords differ");
  return exactly(typed);
}

let password: Promise<Uint8Array | string> | undefined;

/** `given` is from `--password-file`. One that `isNew` is typed twice. */
export function passwordOfRun(given: Uint8Array | undefined, isNew: boolean): Promise<Uint8Array | string> {
  password ??= findPassword(given, isNew);
  return password;
}
