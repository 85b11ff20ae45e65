import { byId } from "../dom.js";
import { printable } from "../file-names.js";
import type { ListedEntry, Report } from "../worker/protocol.js";
import { clearComparison, showCoderOutcome, showCompared, showComparing, showNotCompared } from "./comparison-view.js";
import { type Chosen, onChosen } from "./file-picker.js";
import { hideListing, showListing, startListing } from "./listing-view.js";
import {
  showCancelled,
  showExtracted,
  showListed,
  showProblem,
  showProgress,
  showResult,
  showStarted,
  showWorking,
  showZipped,
} from "./outcome-view.js";
import { readSettings, startSettings, switchToZip } from "./settings.js";
import { type MakeJob, startJob } from "./start-job.js";

/**
 * Runs a job whenever the choice or a setting changes, or an entry is to be saved. Each job stops the one before, so no
 * stale result can show.
 */
export function startFileTool(): void {
  let chosen: Chosen | undefined;
  let stopJob: (() => void) | undefined;
  let runAgain: (() => void) | undefined;

  function run(name: string, message: string, makeJob: MakeJob): void {
    stopJob?.();
    runAgain = () => run(name, message, makeJob);
    showWorking(name, message);
    const { level } = readSettings();
    stopJob = startJob(makeJob, (report) => showReport(name, level, report));
  }

  function runChosen(): void {
    const [input, settings] = [chosen, readSettings()];
    if (input === undefined) return;
    hideListing();
    clearComparison();
    run(input.name, "Reading…", async (signal) =>
      input instanceof File
        ? { kind: "file", file: input, ...settings }
        : { kind: "members", members: await input.listMembers(signal), ...settings },
    );
  }

  function saveEntry({ name, index }: ListedEntry): void {
    const archive = chosen as File;
    run(archive.name, `Extracting ${printable(name)}…`, async () => ({
      kind: "entry",
      archive,
      index,
      ...readSettings(),
    }));
  }

  clearComparison();
  startSettings(runChosen);
  startListing(saveEntry);
  onChosen((input) => {
    chosen = input;
    if (!(input instanceof File)) switchToZip();
    runChosen();
  });
  byId("retry", HTMLButtonElement).addEventListener("click", () => runAgain?.());
  byId("cancel", HTMLButtonElement).addEventListener("click", () => {
    stopJob?.();
    showCancelled();
  });
}

function showReport(name: string, level: number, report: Report): void {
  switch (report.kind) {
    case "started":
      showStarted(report.action, report.inputBytes);
      break;
    case "progress":
      showProgress(report.fraction);
      break;
    case "finished":
      showResult(name, report.inputBytes, level, report.result);
      showComparing();
      break;
    case "measured":
      showCoderOutcome(report.coder, report.outcome);
      break;
    case "compared":
      showCompared(report.sampleBytes, report.originalBytes, report.format, level);
      break;
    case "zipped":
      showZipped(name, level, report.zipped);
      showNotCompared();
      break;
    case "listed":
      showListed(report.entries);
      showListing(report.entries);
      break;
    case "extracted":
      showExtracted(report.name, report.output);
      break;
    case "failed":
      showProblem(report.message);
      clearComparison();
      break;
  }
}
