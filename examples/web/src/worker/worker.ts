// Does one job: codes a file and then compares the coders on it, writes a zip archive, or lists or extracts from an archive.
import { memberOf } from "../members.js";
import { choosePlan } from "./choose-plan.js";
import { codeFile } from "./code-file.js";
import { compareCoders } from "./compare-coders.js";
import { PasswordError, PlainError, plainMessage } from "./plain-message.js";
import type { FileJob, Job, LastReport, Member, Plan, Report, Settings } from "./protocol.js";
import { extractEntry, listEntries } from "./read-archive.js";
import { totalBytes, zipMembers } from "./zip-members.js";

function report(message: Report): void {
  postMessage(message);
}

function reportProgress(fraction: number): void {
  report({ kind: "progress", fraction });
}

async function run(job: Job): Promise<LastReport> {
  if (job.kind === "entry")
    return { kind: "extracted", name: job.entry.name, output: await extractEntry(job, reportProgress) };
  if (job.kind === "members") {
    if (job.action === "restore") throw new PlainError("Only one file can be restored. To zip these, choose Compress.");
    if (!job.format.isArchive) throw new PlainError("Only zip can hold a folder or several files, so choose zip.");
    return zip(job.members, job);
  }
  const { file } = job;
  const { action, format, wrapping } = await choosePlan(job);
  if (file.size === 0 && action === "restore")
    throw new PlainError("This file is empty, so there is nothing to restore.");
  if (!format.isArchive) return codeAndCompare(job, { action, format });
  if (action === "compress") return zip([memberOf(file)], job);
  const archive = { file, format, wrapping };
  return { kind: "listed", archive, entries: await listEntries(archive, job, reportProgress) };
}

async function zip(members: Member[], settings: Settings): Promise<LastReport> {
  report({ kind: "started", action: "compress", inputBytes: totalBytes(members) });
  return { kind: "zipped", zipped: await zipMembers(members, settings, reportProgress) };
}

async function codeAndCompare(job: FileJob, plan: Plan): Promise<LastReport> {
  const { file, level } = job;
  const { action, format } = plan;
  report({ kind: "started", action, inputBytes: file.size });
  const result = await codeFile(job, plan, reportProgress);
  report({ kind: "finished", inputBytes: file.size, result });

  const original = action === "compress" ? file : result.output;
  const sampleBytes = await compareCoders(original, format, level, (coder, outcome) =>
    report({ kind: "measured", coder, outcome }),
  );
  return { kind: "compared", format, sampleBytes, originalBytes: original.size };
}

addEventListener("message", async ({ data }: MessageEvent<Job>) => {
  const last = await run(data).catch(
    (error: unknown): LastReport => ({
      kind: "failed",
      message: plainMessage(error),
      needsPassword: error instanceof PasswordError,
    }),
  );
  report({ ...last, isLast: true });
});
