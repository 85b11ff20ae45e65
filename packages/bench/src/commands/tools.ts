import { packagePath } from "../system/package-path.js";
import { type CommandLine, succeeds } from "../system/processes.js";

/** A command-line compressor. Each of its commands takes a file's path and writes to standard output. */
export interface Tool {
  name: string;
  compress: CommandLine;
  decompress: CommandLine;
}

export const HUFFPACK_SCRIPT: string = packagePath("../cli/dist/huffpack.cjs");

export function huffpackCommand(...args: string[]): CommandLine {
  return [process.execPath, HUFFPACK_SCRIPT, ...args];
}

export function huffpackTool(level: number, threads: number): Tool {
  return {
    name: `huffpack -${level} -T${threads}`,
    compress: huffpackCommand("-c", `-${level}`, "-T", String(threads)),
    decompress: huffpackCommand("-dc", "-T", String(threads)),
  };
}

export function huffpackGzipTool(threads: number): Tool {
  return {
    name: `huffpack --format gz -T${threads}`,
    compress: huffpackCommand("-c", "--format", "gz", "-T", String(threads)),
    decompress: huffpackCommand("-dc", "-T", String(threads)),
  };
}

export function isInstalled({ compress: [program] }: Tool): boolean {
  return succeeds([program, "--version"]);
}

export const gzipTool: Tool = { name: "gzip -6", compress: ["gzip", "-c", "-6"], decompress: ["gzip", "-dc"] };

export const pigzTool: Tool = { name: "pigz -p2", compress: ["pigz", "-c", "-p2"], decompress: ["pigz", "-dc"] };

export const pigzHuffman: Tool = {
  name: "pigz -H -p2",
  compress: ["pigz", "-c", "-H", "-p2"],
  decompress: ["pigz", "-dc"],
};

export const PEER_TOOLS: Tool[] = [
  pigzHuffman,
  { name: "zstd -1 -T2", compress: ["zstd", "-c", "-1", "-T2"], decompress: ["zstd", "-dc"] },
  { name: "zstd -3 -T2", compress: ["zstd", "-c", "-3", "-T2"], decompress: ["zstd", "-dc"] },
  { name: "zstd -6 -T2", compress: ["zstd", "-c", "-6", "-T2"], decompress: ["zstd", "-dc"] },
];

/** A command-line archiver. The folder to pack is given as a relative path, since `zip` would store all of an absolute one. */
export interface ArchiveTool {
  name: string;
  /** Of its archives. */
  ending: string;
  pack(folder: string, archive: string): CommandLine;
  /** The folder is there, and empty. */
  extract(archive: string, folder: string): CommandLine;
}

export const huffpackZipTool: ArchiveTool = {
  name: "huffpack --format zip",
  ending: ".zip",
  pack: (folder, archive) => huffpackCommand("--format", "zip", folder, "-o", archive),
  extract: (archive, folder) => huffpackCommand("-d", archive, "-o", folder),
};

export const infoZipTool: ArchiveTool = {
  name: "zip and unzip",
  ending: ".zip",
  pack: (folder, archive) => ["zip", "-q", "-r", archive, folder],
  extract: (archive, folder) => ["unzip", "-q", archive, "-d", folder],
};

export function hasInfoZip(): boolean {
  return succeeds(["zip", "-v"]) && succeeds(["unzip", "-v"]);
}

export const huffpackTarTool: ArchiveTool = {
  name: "huffpack --format tar.gz",
  ending: ".tar.gz",
  pack: (folder, archive) => huffpackCommand(folder, "-o", archive),
  extract: (archive, folder) => huffpackCommand("-x", archive, "-o", folder),
};

export const gnuTarTool: ArchiveTool = {
  name: "tar -I pigz and tar -xz",
  ending: ".tar.gz",
  pack: (folder, archive) => ["tar", "-I", "pigz", "-cf", archive, folder],
  extract: (archive, folder) => ["tar", "-xzf", archive, "-C", folder],
};

export function hasGnuTar(): boolean {
  return succeeds(["tar", "--version"]) && succeeds(["pigz", "--version"]);
}
