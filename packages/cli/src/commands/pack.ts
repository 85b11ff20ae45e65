// Packs files and folders into archives, from the library's walk and writer.
import { type BigIntStats, lstatSync, readlinkSync, rmdirSync, unlinkSync } from "node:fs";
import { basename, resolve } from "node:path";
import { targetOfLink } from "#core/archive/disk/layout.js";
import { type Patterns, patternsOf } from "#core/archive/disk/patterns.js";
import { entriesOf, type Found, type ReadEntry, walk } from "#core/archive/disk/walk.js";
import type { ArchiveEntry, StatedPath } from "#core/archive/entries.js";
import { stepsOf } from "#core/archive/names.js";
import type { BlobLike } from "#core/arguments/range-source.js";
import { widestModeFor } from "#core/disk/modes.js";
import { pathFromBytes } from "#core/disk/paths.js";
import { errorCode, FileError, fileError, inFolder, onFile, reasonOf } from "../files/file-error.js";
import { FileOutput } from "../files/file-output.js";
import { Input, STANDARD_STREAM } from "../files/input.js";
import { openOutput } from "../files/open-output.js";
import { isFileName, lastPartOf, pathIn, systemPath } from "../files/paths.js";
import { compareEntry, withEntries } from "../formats/archive-reading.js";
import type { Archive, CompressOptions, Format } from "../formats/format.js";
import { handleSignals, STDOUT } from "../terminal/descriptors.js";
import { warn } from "../terminal/notices.js";
import type { Reading } from "../terminal/progress.js";
import { chosenTarget } from "./convert.js";
import { Watch } from "./watch.js";

/** What all the archives of one run share. */
interface Packing {
  readonly archive: Archive;
  /** The format's own ending. */
  readonly ending: string;
  readonly excluded: Patterns | undefined;
  readonly options: CompressOptions;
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
  const name = lastPartOf(withoutEndSlashes(path));
  return {
    path,
    name: isFileName(name) ? name : "",
    stats: onFile(path, () => lstatSync(systemPath(path), { bigint: true })),
  };
}

function usualTarget({ path, name }: Root, suffix: string): string {
  return name === "" ? pathIn(path, (basename(resolve(path)) || "root") + suffix) : withoutEndSlashes(path) + suffix;
}

/** An archive is as private as all that it is made from. One file also gives it its times. */
function modelOf(roots: Root[]): BigIntStats | undefined {
  const sources = roots.flatMap(({ stats }) => (stats.isFile() || stats.isDirectory() ? [stats] : []));
  const [first] = sources;
  if (first === undefined || (roots.length === 1 && first.isFile())) return first;
  const now = BigInt(Date.now()) * 1_000_000n;
  const mode = BigInt(widestModeFor(sources, Number(first.gid)) & ~process.umask());
  const uid = sources.every((source) => source.uid === first.uid) ? first.uid : BigInt(process.geteuid?.() ?? 0);
  return { ...first, uid, mode, atimeNs: now, mtimeNs: now };
}

/** EPUB and OpenDocument want what their folder holds at the archive's top. Their names do not have the format's ending. */
function isDocument({ path, stats }: Root, target: string, { archive: { documentMark }, ending }: Packing): boolean {
  const isPlain = documentMark === undefined || target === STANDARD_STREAM || target.toLowerCase().endsWith(ending);
  if (isPlain || !stats.isDirectory()) return false;
  return lstatSync(systemPath(pathIn(path, documentMark)), { throwIfNoEntry: false })?.isFile() === true;
}

function* find(roots: Root[], { archive, excluded }: Packing): Generator<Found, void> {
  const firstName = archive.documentMark;
  for (const root of [
    ...roots.filter(({ name }) => name === firstName),
    ...roots.filter(({ name }) => name !== firstName),
  ]) {
    const isExcluded = excluded?.matcherBelow(root.path, root.name);
    yield* walk(root.path, root.name, { filter: ({ name }) => !isExcluded?.(name), firstName });
  }
}

function sizeOf(all: Iterable<Found>): number {
  let size = 0;
  for (const { path, kind } of all)
    if (kind === "file") size += lstatSync(systemPath(path), { throwIfNoEntry: false })?.size ?? 0;
  return size;
}

/** Moves the progress on as the entries' data is read. */
function* counted(entries: Iterable<ReadEntry>, progress: { position: number }): Generator<ReadEntry, void> {
  for (const entry of entries) {
    const data = entry.data;
    const start = progress.position;
    if (typeof data !== "object" || data instanceof Uint8Array) {
      progress.position += data?.length ?? 0;
      yield entry;
      continue;
    }
    const slice = (from: number, to: number): ReturnType<BlobLike["slice"]> => {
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
async function verify(written: Input, roots: Root[], { archive, options }: Packing): Promise<Verified[]> {
  const named = new Map(roots.map((root) => [root.name, root]));
  function pathOf({ statedName, exactName }: StatedPath): string {
    const name = exactName === undefined ? statedName : pathFromBytes(exactName);
    const [top, ...rest] = stepsOf(name);
    const root = named.get(top);
    if (root !== undefined) return rest.length === 0 ? root.path : pathIn(root.path, rest.join("/"));
    const paths = roots.flatMap((each) => (each.name === "" ? [pathIn(each.path, name)] : []));
    return paths.find((path) => lstatSync(systemPath(path), { throwIfNoEntry: false }) !== undefined) ?? paths[0];
  }
  async function compare(entry: ArchiveEntry, path: string): Promise<string> {
    if (entry.info.kind === "folder") return "folder";
    const state = stateOf(lstatSync(systemPath(path), { bigint: true }));
    if (entry.original !== undefined) {
      if (state !== stateOf(lstatSync(systemPath(pathOf(entry.original)), { bigint: true })))
        throw new Error("it is no longer the same file as its other name");
      return state;
    }
    if (entry.info.kind === "link") {
      const target = pathFromBytes(readlinkSync(systemPath(path), { encoding: "buffer" }));
      if (target !== (await targetOfLink(entry))) throw new Error("the link leads elsewhere");
      return state;
    }
    const source = new Input(path);
    await compareEntry(entry, source).finally(() => source.close());
    return state;
  }
  const verified: Verified[] = [];
  await withEntries(
    archive,
    written,
    { backend: options.backend, dictionary: options.dictionary },
    async ({ entries }) => {
      for await (const entry of entries) {
        const path = pathOf(entry);
        const state = await compare(entry, path).catch((error: unknown) => {
          const outcome = "so all was kept and nothing was written";
          throw fileError(path, `the archive does not match it (${reasonOf(error)}), ${outcome}`);
        });
        verified.push([path, state]);
      }
    },
  );
  return verified;
}

/** A folder stays if it still holds something, such as what was left out. */
function removeAll(verified: Verified[]): void {
  for (const [path, state] of verified) {
    if (state !== "folder" && stateOf(onFile(path, () => lstatSync(systemPath(path), { bigint: true }))) !== state)
      throw fileError(path, "changed while it was read, so nothing was removed");
  }
  for (const [path, state] of verified.reverse()) {
    inFolder(path, path, "removed", () => {
      try {
        (state === "folder" ? rmdirSync : unlinkSync)(systemPath(path));
      } catch (error) {
        if (!["ENOTEMPTY", "EEXIST", "ENOTDIR"].includes(errorCode(error) ?? "")) throw error;
      }
    });
  }
}

async function writeOne(given: Root[], packing: Packing): Promise<void> {
  const { archive, options } = packing;
  const name = given.length === 1 ? given[0].path : `${given.length} paths`;
  const target = chosenTarget(given[0].path, options) ?? usualTarget(given[0], options.suffix ?? packing.ending);
  const roots = given.length === 1 && isDocument(given[0], target, packing) ? [{ ...given[0], name: "" }] : given;
  // Counting comes before there is a file to delete, so that a signal need not wait for it.
  const size = new Watch(options).hasBar ? sizeOf(find(roots, packing)) : 0;
  const output = openOutput(target, {
    sources: roots,
    like: modelOf(roots),
    force: !!options.force,
    isChosen: options.output !== undefined,
    isBinary: true,
  });
  try {
    const entries = entriesOf(find(roots, packing), archive, {
      hasTimes: options.name !== false,
      output: output instanceof FileOutput ? output.path : STDOUT,
      onUnfit({ path, isSpecial }, cause): void {
        if (!isSpecial) throw fileError(path, `${cause}; leave it out with --exclude`);
        warn(options, path, `${cause}; skipped`);
      },
      onChange: ({ path }) => warn(options, path, "changed while it was read, so the result may not match it"),
    });
    const watch = new Watch(options, undefined, output);
    const progress = { name, stats: { size, isFile: () => true }, position: 0 } satisfies Reading;
    await watch.showing(progress, () => archive.write(counted(entries, progress), output, options));

    const wouldRemove = options.rm === true && !options.keep;
    const written = wouldRemove && output instanceof FileOutput ? output.readBack() : undefined;
    if (wouldRemove && written === undefined) warn(options, name, "kept: --rm needs a regular file as the output");
    const verified = written && (await watch.showing(written, () => verify(written, roots, packing)));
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

export interface Packer {
  /** Makes one archive of all the paths. Its errors name the file that they are about. */
  pack(paths: string[]): Promise<void>;
  /** Tells of each `--exclude` that has left nothing out of any archive. */
  warnOfIdlePatterns(): void;
}

export async function packerOf({ loadArchive, endings }: Format, options: CompressOptions): Promise<Packer> {
  const excluded = patternsOf(options.exclude);
  const packing = { archive: (await loadArchive?.()) as Archive, ending: Object.keys(endings)[0], excluded, options };
  return {
    async pack(paths): Promise<void> {
      try {
        await writeOne(paths.map(rootOf), packing);
      } catch (error) {
        throw error instanceof FileError ? error : fileError((error as NodeJS.ErrnoException).path ?? paths[0], error);
      }
    },
    warnOfIdlePatterns(): void {
      for (const pattern of excluded?.unmatched ?? []) warn(options, `--exclude ${pattern}`, "matches nothing");
    },
  };
}
