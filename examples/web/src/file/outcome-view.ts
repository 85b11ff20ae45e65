import { byId, element } from "../dom.js";
import { outputName } from "../file-names.js";
import { formatShare, formatSize } from "../format.js";
import type { Action, Job, Result } from "../worker/protocol.js";

const fileName = byId("file-name", HTMLElement);
const status = byId("status", HTMLElement);
const problem = byId("problem", HTMLElement);
const progress = byId("progress", HTMLProgressElement);
const actions = byId("outcome-actions", HTMLElement);
const cancel = byId("cancel", HTMLButtonElement);
const retry = byId("retry", HTMLButtonElement);
const download = element("a", { className: "download", hidden: true }, "Download");
actions.append(download);

export function showChosen(file: File): void {
  fileName.textContent = file.name;
  progress.value = 0;
  show("Reading…", cancel);
}

export function showStarted(file: File, action: Action): void {
  status.textContent = `${action === "compress" ? "Compressing" : "Restoring"} ${formatSize(file.size)}…`;
}

export function showProgress(fraction: number): void {
  progress.value = fraction;
}

export function showResult(job: Job, result: Result): void {
  download.href = URL.createObjectURL(result.output);
  download.download = outputName(job.file.name, result.action, result.format);
  download.ariaLabel = `Download ${download.download}`;
  show(describe(job, result), download);
}

export function showCancelled(): void {
  show("Cancelled.", retry);
}

export function showProblem(message: string): void {
  show("", retry);
  problem.textContent = message;
}

function describe({ file, level }: Job, { action, backend, output }: Result): string {
  const sizes = `${formatSize(file.size)} to ${formatSize(output.size)}`;
  if (action === "restore") return `Restored ${sizes} with ${backend}.`;
  const share = file.size === 0 ? "" : ` (${formatShare(output.size, file.size)})`;
  const summary = `Compressed ${sizes}${share} with ${backend} at level ${level}.`;
  return output.size < file.size ? summary : `${summary} Tiny or already compressed files do not shrink.`;
}

/** Shows a message and the one control that goes with it, which takes the focus if the one it replaces had it. */
function show(message: string, control: HTMLElement): void {
  const hadFocus = actions.contains(document.activeElement);
  status.textContent = message;
  problem.textContent = "";
  progress.hidden = control !== cancel;
  for (const child of actions.children) child.toggleAttribute("hidden", child !== control);
  if (control !== download) releaseDownload();
  if (hadFocus) control.focus();
}

function releaseDownload(): void {
  URL.revokeObjectURL(download.href);
  download.removeAttribute("href");
}
