// Packs files and folders into zip archives, from the library's walk and writer.
import { type BigIntStats, fstatSync, lstatSync, readlinkSync, rmdirSync, statSync, unlinkSync } from "node:fs";
import { basename, resolve } from "node:path";
import { internal } from "@huffpack/core/zip/node";
import type { ZipStreamInput } from "@huffpack/wasm/zip";
import { handleSignals, STDOUT } from "../files/descriptors.js";
import { errorCode, FileError, fileError, inFolder, onFile, reasonOf } from "../files/file-error.js";
import { FileOutput } from "../files/file-output.js";
import { Input, STANDARD_STREAM } from "../files/input.js";
import { openOutput } from "../files/open-output.js";
import { checkUtf8, isFileName, lastPartOf, pathIn } from "../files/paths.js";
import { isTemporaryName } from "../files/temporary-files.js";
import type { CompressOptions } from "../formats/format.js";
import { compareEntry, withEntries } from "../formats/zip/read.js";
import { writeArchive } from "../formats/zip/write.js";
import { warn } from "../terminal/notices.js";
import type { Reading } from "../terminal/progress.js";
import { chosenTarget } from "./convert.js";
import { Watch } from "./watch.js";

const READ_AND_WRITE_FOR_ALL = 0o666;

export interface PackOptions extends CompressOptions {
  exclude?: string[];
}

/** A path that the user gave. */
interface Root {
  readonly path: string;
  /** Its name in the archive. That of "." or ".." is empty: they give only what they hold. */
  readonly name: string;
  readonly stats: BigIntStats;
}

function withoutEndSlashes(path: string): string {
  let bare = path;
  while (bare.length > 1 && lastPartOf(bare) === "") bare = bare.slice(0, -1);
  return bare;
}

function rootOf(path: string): Root {
  checkUtf8(path);
  const name = lastPartOf(withoutEndSlashes(path));
  return { path, name: isFileName(name) ? name : "", stats: onFile(path, () => lstatSync(path, { bigint: true })) };
}

function usualTarget({ path, name }: Root, { suffix = ".zip" }: PackOptions): string {
  return name === "" ? pathIn(path, (basename(resolve(path)) || "root") + suffix) : withoutEndSlashes(path) + suffix;
}

/** An archive is as private as the one file or folder that it is made from. */
function modelOf([{ stats }, ...others]: Root[]): BigIntStats | undefined {
  if (others.length > 0 || !stats.isDirectory()) return others.length === 0 && stats.isFile() ? stats : undefined;
  const now = BigInt(Date.now()) * 1_000_000n;
  return { ...stats, mode: stats.mode & BigInt(READ_AND_WRITE_FOR_ALL & ~process.umask()), atimeNs: now, mtimeNs: now };
}

/** Gives a function that goes through all that is to be packed. */
async function finderOf(roots: Root[], { exclude = [] }: PackOptions): Promise<() => Generator<internal.Found, void>> {
  const matchers = exclude.length === 0 ? [] : exclude.map((await import("../formats/zip/globs.js")).matcherOf);
  return function* (): Generator<internal.Found, void> {
    for (const root of roots) {
      // A pattern may start with the named folder, or inside it.
      const isExcluded = (name: string): boolean =>
        matchers.some((matches) => matches(name) || (root.name !== "" && matches(name.slice(root.name.length + 1))));
      yield* internal.walk(root.path, root.name, ({ name }) => !isTemporaryName(lastPartOf(name)) && !isExcluded(name));
    }
  };
}

function sizeOf(all: Iterable<internal.Found>): number {
  let size = 0;
  for (const { path, kind } of all) if (kind === "file") size += lstatSync(path, { throwIfNoEntry: false })?.size ?? 0;
  return size;
}

/** Passes the entries on, and tells of each that extracting may refuse. */
function* notingRefusals(
  entries: Iterable<ZipStreamInput>,
  roots: Root[],
  onRefusal: (name: string, cause: string) => void,
): Generator<ZipStreamInput, void> {
  const topLength = roots.length === 1 && roots[0].stats.isDirectory() ? roots[0].name.length : 0;
  for (const entry of entries) {
    const { name, kind, data } = entry;
    if (kind === "link" && !internal.stepsOfLink(name.slice(topLength), String(data), process.platform === "win32"))
      onRefusal(name, "is a link that may lead outside");
    if (name.length > 2 * internal.MAX_DEPTH && internal.stepsOf(name).length === internal.MAX_DEPTH + 1)
      onRefusal(name, `has over ${internal.MAX_DEPTH} parts`);
    yield entry;
  }
}

/** Moves the progress on as the entries' data is read. */
function* counted(entries: Iterable<ZipStreamInput>, progress: { position: number }): Generator<ZipStreamInput, void> {
  for (const entry of entries) {
    const data = entry.data as Uint8Array | Blob | undefined;
    const start = progress.position;
    if (data === undefined || data instanceof Uint8Array) {
      progress.position += data?.length ?? 0;
      yield entry;
      continue;
    }
    const slice = (from: number, to: number): Blob => {
      // Samples from all over a file are read first, and do not follow on.
      if (start + from <= progress.position) progress.position = Math.max(progress.position, start + to);
      return data.slice(from, to);
    };
    yield { ...entry, data: { size: data.size, slice } };
    progress.position = start + data.size;
  }
}

/** Something that the archive was seen to hold, with its `stateOf` at that time, or "folder". */
type Verified = [path: string, state: string];

function stateOf({ dev, ino, size, mtimeNs }: BigIntStats): string {
  return `${dev}:${ino}:${size}:${mtimeNs}`;
}

/** Reads the archive and the sources again, and throws unless each entry is the same as its source. */
async function verify(archive: Input, roots: Root[], options: PackOptions): Promise<Verified[]> {
  const named = new Map(roots.map((root) => [root.name, root]));
  function pathOf(name: string): string {
    const [top, ...rest] = internal.stepsOf(name);
    const root = named.get(top);
    if (root !== undefined) return rest.length === 0 ? root.path : pathIn(root.path, rest.join("/"));
    const paths = roots.flatMap((each) => (each.name === "" ? [pathIn(each.path, name)] : []));
    return paths.find((path) => lstatSync(path, { throwIfNoEntry: false }) !== undefined) ?? paths[0];
  }
  async function compare(entry: internal.ChosenEntry, path: string): Promise<string> {
    if (entry.info.kind === "folder") return "folder";
    const state = stateOf(lstatSync(path, { bigint: true }));
    if (entry.info.kind === "link") {
      if (!readlinkSync(path, "buffer").equals(await entry.bytes())) throw new Error("the link leads elsewhere");
      return state;
    }
    const source = new Input(path);
    await compareEntry(entry, source).finally(() => source.close());
    return state;
  }
  const verified: Verified[] = [];
  await withEntries(archive, { backend: options.backend }, async (entries) => {
    for (const entry of entries) {
      const path = pathOf(entry.info.name);
      const state = await compare(entry, path).catch((error: unknown) => {
        const outcome = "so all was kept and nothing was written";
        throw fileError(path, `the archive does not match it (${reasonOf(error)}), ${outcome}`);
      });
      verified.push([path, state]);
    }
  });
  return verified;
}

/** A folder stays if it still holds something, such as what was left out. */
function removeAll(verified: Verified[]): void {
  for (const [path, state] of verified) {
    if (state !== "folder" && stateOf(onFile(path, () => lstatSync(path, { bigint: true }))) !== state)
      throw fileError(path, "changed while it was read, so nothing was removed");
  }
  for (const [path, state] of verified.reverse()) {
    inFolder(path, path, "removed", () => {
      try {
        (state === "folder" ? rmdirSync : unlinkSync)(path);
      } catch (error) {
        if (!["ENOTEMPTY", "EEXIST", "ENOTDIR"].includes(errorCode(error) ?? "")) throw error;
      }
    });
  }
}

async function writeOne(roots: Root[], options: PackOptions): Promise<void> {
  const name = roots.length === 1 ? roots[0].path : `${roots.length} paths`;
  const target = chosenTarget(roots[0].path, options) ?? usualTarget(roots[0], options);
  const find = await finderOf(roots, options);
  // Counting comes before there is a file to delete, so that a signal need not wait for it.
  const size = new Watch(options).hasBar ? sizeOf(find()) : 0;
  const isChosen = options.output !== undefined;
  const sources = roots.map(({ stats }) => stats);
  const output = openOutput(target, {
    sources,
    like: modelOf(roots),
    force: !!options.force,
    isChosen,
    isBinary: true,
  });
  try {
    const own =
      target === STANDARD_STREAM
        ? fstatSync(STDOUT, { bigint: true })
        : (isChosen ? statSync : lstatSync)(target, { bigint: true, throwIfNoEntry: false });
    const entries = internal.entriesOf(find(), {
      hasTimes: options.name !== false,
      ownFiles: own === undefined ? [] : [own],
      onUnfit({ path, isSpecial }, cause): void {
        if (!isSpecial) throw fileError(path, `${cause}; leave it out with --exclude`);
        warn(options, path, `${cause}; skipped`);
      },
      onChange: ({ path }) => warn(options, path, "changed while it was read, so the result may not match it"),
    });
    const watch = new Watch(options, undefined, output);
    const progress = { name, stats: { size, isFile: () => true }, position: 0 } satisfies Reading;
    let mayBeRefused = false;
    const noted = notingRefusals(entries, roots, (entryName, cause) => {
      mayBeRefused = true;
      warn(options, entryName, `${cause}; it is stored, but -d may refuse the archive`);
    });
    await watch.showing(progress, () => writeArchive(counted(noted, progress), output, options));

    const wouldRemove = options.rm === true && !options.keep;
    const archive = wouldRemove && !mayBeRefused && output instanceof FileOutput ? output.readBack() : undefined;
    const need = mayBeRefused ? "an archive that -d can extract" : "a regular file as the output";
    if (wouldRemove && archive === undefined) warn(options, name, `kept: --rm needs ${need}`);
    const verified = archive && (await watch.showing(archive, () => verify(archive, roots, options)));
    const finishing = { sync: verified !== undefined };
    const warning = output.finish(finishing);
    await handleSignals();
    output.publish(finishing);
    if (warning !== undefined) warn(options, output.name, warning);
    if (verified !== undefined) removeAll(verified);
    watch.sumUp(name, progress.position, output.size, output.name);
  } finally {
    output.close();
  }
}

/** Makes one archive of all the paths. Its errors name the file that they are about. */
export async function pack(paths: string[], options: PackOptions): Promise<void> {
  try {
    await writeOne(paths.map(rootOf), options);
  } catch (error) {
    throw error instanceof FileError ? error : fileError((error as NodeJS.ErrnoException).path ?? paths[0], error);
  }
}
