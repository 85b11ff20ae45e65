import { byId } from "../dom.js";
import type { Job, Report } from "../worker/protocol.js";
import { clearComparison, showCoderOutcome, showCompared, showComparing } from "./comparison-view.js";
import { onFileChosen } from "./file-picker.js";
import { showCancelled, showChosen, showProblem, showProgress, showResult, showStarted } from "./outcome-view.js";
import { readSettings, startSettings } from "./settings.js";
import { startJob } from "./start-job.js";

/** Runs a job whenever the file or a setting changes. Each job stops the one before, so no stale result can show. */
export function startFileTool(): void {
  let chosenFile: File | undefined;
  let stopJob: (() => void) | undefined;

  function run(): void {
    if (chosenFile === undefined) return;
    stopJob?.();
    const job: Job = { file: chosenFile, ...readSettings() };
    showChosen(job.file);
    clearComparison();
    stopJob = startJob(job, (report) => showReport(job, report));
  }

  clearComparison();
  startSettings(run);
  onFileChosen((file) => {
    chosenFile = file;
    run();
  });
  byId("retry", HTMLButtonElement).addEventListener("click", run);
  byId("cancel", HTMLButtonElement).addEventListener("click", () => {
    stopJob?.();
    showCancelled();
  });
}

function showReport(job: Job, report: Report): void {
  switch (report.kind) {
    case "started":
      showStarted(job.file, report.action);
      break;
    case "progress":
      showProgress(report.fraction);
      break;
    case "finished":
      showResult(job, report.result);
      showComparing();
      break;
    case "measured":
      showCoderOutcome(report.coder, report.outcome);
      break;
    case "compared":
      showCompared(report.sampleBytes, report.originalBytes, report.format, job.level);
      break;
    case "failed":
      showProblem(report.message);
      clearComparison();
      break;
  }
}
