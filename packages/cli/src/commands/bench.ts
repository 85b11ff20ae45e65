// `huffpack bench`: times both backends and a peer on each file, and reports how they compare.
import { defaultBackend } from "#wasm/index.js";
import { type BenchFlags, contendersFor } from "../bench/contenders.js";
import { measure, type Result } from "../bench/measure.js";
import { conclusion, resultTable } from "../bench/report.js";
import { Input } from "../files/input.js";
import { printOutput } from "../files/output.js";
import { DEFAULT_FORMAT, formatNamed } from "../formats/table.js";
import { printable, printNotice } from "../terminal/notices.js";
import { formatBytes } from "../terminal/units.js";
import { checkCompressionFlags } from "./compress.js";
import { forEachFile } from "./for-each-file.js";

export interface BenchOptions extends BenchFlags {
  format?: string;
  json?: boolean;
  recursive?: boolean;
}

/** A larger file is measured on this much of its start. */
const MAX_MEASURED_BYTES = 64 << 20;

export async function runBench(paths: string[], options: BenchOptions): Promise<void> {
  const format = formatNamed(options.format) ?? DEFAULT_FORMAT;
  checkCompressionFlags(format, options);
  if (defaultBackend().name !== "wasm") printNotice("WebAssembly cannot run here, so the wasm backend is left out");
  const reports: { file: string; bytes: number; results: Result[] }[] = [];
  await forEachFile(paths, { ...options, readsAnything: true }, async (path) => {
    const input = new Input(path);
    const bytes = await input.fill(new Uint8Array(MAX_MEASURED_BYTES)).finally(() => input.close());
    const { level, contenders } = contendersFor(format.name, options, bytes.length);
    const results = measure(contenders, bytes);
    reports.push({ file: path, bytes: bytes.length, results });
    if (options.json) return;
    const extent = `${bytes.length === MAX_MEASURED_BYTES ? "the first " : ""}${formatBytes(bytes.length)}`;
    const title = `${printable(input.name)}, ${extent}, as ${format.name} at level ${level}\n`;
    const ending = bytes.length === 0 ? "" : conclusion(results);
    printOutput((reports.length > 1 ? "\n" : "") + title + resultTable(results, bytes.length) + ending);
  });
  if (options.json) printOutput(`${JSON.stringify(reports, null, 2)}\n`);
}
