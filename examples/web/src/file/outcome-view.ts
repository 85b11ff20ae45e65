import type { FileFormat } from "@huffpack/wasm/formats";
import { byId, element } from "../dom.js";
import { outputName, printable, savedName } from "../file-names.js";
import { formatCount, formatShare, formatSize } from "../format.js";
import type { Action, ListedEntry, Result, Zipped } from "../worker/protocol.js";

const fileName = byId("file-name", HTMLElement);
const status = byId("status", HTMLElement);
const problem = byId("problem", HTMLElement);
const progress = byId("progress", HTMLProgressElement);
const actions = byId("outcome-actions", HTMLElement);
const cancel = byId("cancel", HTMLButtonElement);
const retry = byId("retry", HTMLButtonElement);
const download = element("a", { className: "button download", hidden: true }, "Download");
actions.append(download);

export function showWorking(name: string, message: string): void {
  fileName.textContent = printable(name);
  progress.value = 0;
  show(message, cancel);
}

export function showStarted(action: Action, inputBytes: number): void {
  status.textContent = `${action === "compress" ? "Compressing" : "Restoring"} ${formatSize(inputBytes)}…`;
}

export function showProgress(fraction: number): void {
  progress.value = fraction;
}

export function showResult(name: string, inputBytes: number, level: number, result: Result): void {
  const { action, format, backend, output } = result;
  const summary =
    action === "restore"
      ? `Restored ${formatSize(inputBytes)} to ${formatSize(output.size)} with ${backend}.`
      : `Compressed ${describeShrinking(inputBytes, level, result)}`;
  offer(output, outputName(name, action, format), summary);
}

export function showZipped(name: string, level: number, zipped: Zipped, leftOut: string | undefined): void {
  const summary = `Zipped ${formatCount(zipped.fileCount, "file")}, ${describeShrinking(zipped.inputBytes, level, zipped)}`;
  const remark = leftOut ? ` Browsers hide a folder's ${leftOut}, so any are left out.` : "";
  offer(zipped.output, outputName(name, "compress", zipped.format), summary + remark);
}

export function showListed({ name }: FileFormat, entries: ListedEntry[]): void {
  const files = entries.filter(({ kind }) => kind === "file");
  const totalBytes = files.reduce((sum, { size }) => sum + size, 0);
  show(`This ${name} archive holds ${formatCount(files.length, "file")}, ${formatSize(totalBytes)} in all.`);
}

/** Starts the download too. The link stays, for a browser that holds back a download that comes so long after a click. */
export function showExtracted(entryName: string, output: Blob): void {
  offer(output, savedName(entryName), `Extracted and checked ${printable(entryName)}, ${formatSize(output.size)}.`);
  download.click();
}

export function showCancelled(): void {
  show("Cancelled.", retry);
}

/** It stays until `forgetProblems`, so that the next entry to be saved does not hide it. */
export function showProblem(message: string, mayRetry: boolean): void {
  problem.textContent = `${problem.textContent} ${message}`.trim();
  show("", mayRetry ? retry : undefined);
}

export function forgetProblems(): void {
  problem.textContent = "";
}

/** On a small screen, the outcome is far below the controls that lead to it. */
export function revealOutcome(): void {
  byId("outcome", HTMLElement).scrollIntoView({ block: "nearest" });
}

function describeShrinking(inputBytes: number, level: number, { backend, output }: Result | Zipped): string {
  const share = inputBytes === 0 ? "" : ` (${formatShare(output.size, inputBytes)})`;
  const summary = `${formatSize(inputBytes)} to ${formatSize(output.size)}${share} with ${backend} at level ${level}.`;
  return output.size < inputBytes ? summary : `${summary} Tiny or already compressed files do not shrink.`;
}

function offer(output: Blob, name: string, summary: string): void {
  download.href = URL.createObjectURL(output);
  download.download = name;
  download.ariaLabel = `Download ${printable(name)}`;
  show(summary, download);
}

/** Shows a message and any control that goes with it. If the one it replaces had the focus, it or the message takes it. */
function show(message: string, control?: HTMLElement): void {
  const hadFocus = actions.contains(document.activeElement);
  status.textContent = message;
  progress.hidden = control !== cancel;
  for (const child of actions.children) child.toggleAttribute("hidden", child !== control);
  if (control !== download) releaseDownload();
  if (hadFocus) (control ?? status).focus();
  if (control !== cancel) revealOutcome();
}

function releaseDownload(): void {
  URL.revokeObjectURL(download.href);
  download.removeAttribute("href");
}
