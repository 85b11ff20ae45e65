import { randomUUID } from "node:crypto";
import { type BigIntStats, createReadStream, fstatSync, statSync } from "node:fs";
import { type FileHandle, open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { SeenFile } from "#core/disk/same-file.js";
import { fileError } from "../files/file-error.js";
import { systemPath } from "../files/paths.js";

const STDIN_DESCRIPTOR = 0;
const MAX_BYTES_KEPT_IN_MEMORY = 4 << 20;

export interface Source {
  /** For messages. */
  name: string;
  /** Absent for text from the command line. */
  seen?: SeenFile;
  /** Whether `read` can be called again. */
  isRepeatable: boolean;
  read(): AsyncIterable<Buffer> | Iterable<Buffer>;
}

export function textSource(text: string): Source {
  return { name: "--text", isRepeatable: true, read: () => [Buffer.from(text)] };
}

/** `-` is standard input. */
export function fileSource(path: string): Source {
  const isStdin = path === "-";
  const name = isStdin ? "standard input" : path;
  let stats: BigIntStats;
  try {
    stats = isStdin ? fstatSync(STDIN_DESCRIPTOR, { bigint: true }) : statSync(systemPath(path), { bigint: true });
  } catch (error) {
    throw fileError(name, error);
  }
  if (stats.isDirectory()) throw new Error(`${name}: is a directory`);
  return {
    name,
    seen: { stats, path: isStdin ? undefined : path },
    isRepeatable: !isStdin && stats.isFile(),
    async *read(): AsyncGenerator<Buffer> {
      try {
        yield* isStdin ? process.stdin : createReadStream(systemPath(path));
      } catch (error) {
        throw fileError(name, error);
      }
    },
  };
}

/** Runs `use` with a source that can be read twice. A pipe is copied first: to memory, then to a temporary file. */
export async function withRepeatable(source: Source, use: (source: Source) => Promise<void>): Promise<void> {
  if (source.isRepeatable) return use(source);
  const head: Buffer[] = [];
  let headBytes = 0;
  let tail: FileHandle | undefined;
  try {
    for await (const chunk of source.read()) {
      if (headBytes < MAX_BYTES_KEPT_IN_MEMORY) {
        head.push(chunk);
        headBytes += chunk.length;
        continue;
      }
      try {
        tail ??= await openNamelessFile();
        await tail.appendFile(chunk);
      } catch (error) {
        throw fileError(`cannot keep a copy of ${source.name} in ${tmpdir()}`, error);
      }
    }
    await use({
      ...source,
      isRepeatable: true,
      async *read(): AsyncGenerator<Buffer> {
        yield* head;
        if (tail) yield* tail.createReadStream({ start: 0, autoClose: false });
      },
    });
  } finally {
    await tail?.close();
  }
}

/** The name goes at once, so nothing is left behind however the process ends. */
async function openNamelessFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `huffpack-${randomUUID()}`);
  const handle = await open(path, "wx+", 0o600);
  await unlink(path);
  return handle;
}
