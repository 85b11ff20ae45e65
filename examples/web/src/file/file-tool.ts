import { byId } from "../dom.js";
import { printable } from "../file-names.js";
import type { Archive, ListedEntry, Report } from "../worker/protocol.js";
import { clearComparison, showCoderOutcome, showCompared, showComparing, showNotCompared } from "./comparison-view.js";
import { type Chosen, onChosen } from "./file-picker.js";
import { hideListing, showListing, startListing } from "./listing-view.js";
import {
  forgetProblems,
  revealOutcome,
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
import { askPassword, forgetPassword, hidePassword, startPassword, typedPassword } from "./password-view.js";
import { readSettings, startSettings, suitFormatTo } from "./settings.js";
import { type MakeJob, startJob } from "./start-job.js";

/**
 * Runs a job whenever the choice or a setting changes. That stops the one before, so no stale result can show. Entries are
 * saved one after another.
 */
export function startFileTool(): void {
  let chosen: Chosen | undefined;
  let archive: Archive;
  let stopJob: (() => void) | undefined;
  let runAgain: (() => void) | undefined;
  /** The entries that are to be saved. The first is under way, unless it waits for a password. */
  let unsaved: ListedEntry[] = [];
  let isSaving = false;

  function run(name: string, message: string, makeJob: MakeJob, onReport: (report: Report) => void): void {
    stopJob?.();
    hidePassword();
    showWorking(name, message);
    stopJob = startJob(makeJob, onReport);
  }

  function runChosen(): void {
    const [input, settings] = [chosen, readSettings()];
    if (input === undefined) return;
    [unsaved, isSaving, runAgain] = [[], false, runChosen];
    hideListing();
    clearComparison();
    forgetProblems();
    const makeJob: MakeJob = async (signal) =>
      input instanceof File
        ? { kind: "file", file: input, ...settings }
        : { kind: "members", members: await input.listMembers(signal), ...settings };
    run(input.name, "Reading…", makeJob, (report) => {
      if (report.kind === "listed") ({ archive } = report);
      showReport(input, settings.level, report);
    });
  }

  function saveNext(): void {
    const [entry] = unsaved;
    isSaving = entry !== undefined;
    if (entry === undefined) return;
    runAgain = () => save(entry);
    const job = { kind: "entry", archive, entry, password: typedPassword(), ...readSettings() } as const;
    run(
      archive.file.name,
      `Extracting ${printable(entry.name)}…`,
      async () => job,
      (report) => {
        showReport(archive.file, job.level, report);
        if (!("isLast" in report)) return;
        if (report.kind === "failed" && report.needsPassword) {
          isSaving = false;
          return askPassword();
        }
        unsaved.shift();
        saveNext();
      },
    );
  }

  function resumeSaving(): void {
    forgetProblems();
    saveNext();
  }

  function save(entry: ListedEntry): void {
    // Whoever saves another entry while a password is asked for has given up on that.
    if (!isSaving) unsaved = [];
    if (!unsaved.includes(entry)) unsaved.push(entry);
    if (!isSaving) resumeSaving();
  }

  clearComparison();
  startSettings(runChosen);
  startListing(save);
  startPassword(resumeSaving);
  onChosen((input) => {
    chosen = input;
    forgetPassword();
    suitFormatTo(input instanceof File ? "one file" : "several");
    runChosen();
    revealOutcome();
  });
  onSingleClick("retry", () => runAgain?.());
  onSingleClick("cancel", () => {
    stopJob?.();
    [unsaved, isSaving] = [[], false];
    showCancelled();
  });
}

/** These buttons take each other's place, so the second half of a double click would undo the first. */
function onSingleClick(id: string, action: () => void): void {
  byId(id, HTMLButtonElement).addEventListener("click", ({ detail }) => detail <= 1 && action());
}

function showReport(input: Chosen, level: number, report: Report): void {
  switch (report.kind) {
    case "started":
      showStarted(report.action, report.inputBytes);
      break;
    case "progress":
      showProgress(report.fraction);
      break;
    case "finished":
      showResult(input.name, report.inputBytes, level, report.result);
      showComparing();
      break;
    case "measured":
      showCoderOutcome(report.coder, report.outcome);
      break;
    case "compared":
      showCompared(report.sampleBytes, report.originalBytes, report.format, level);
      break;
    case "zipped":
      showZipped(input.name, level, report.zipped, input instanceof File ? undefined : input.leftOut);
      showNotCompared();
      break;
    case "listed":
      showListed(report.archive.format, report.entries);
      showListing(report.entries);
      break;
    case "extracted":
      showExtracted(report.name, report.output);
      break;
    case "failed":
      showProblem(report.message, !report.needsPassword);
      clearComparison();
      break;
  }
}
