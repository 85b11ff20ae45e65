// Does one job: codes the file, then compares the coders on it.
import { choosePlan } from "./choose-plan.js";
import { codeFile } from "./code-file.js";
import { compareCoders } from "./compare-coders.js";
import { plainMessage } from "./plain-message.js";
import type { Job, Report } from "./protocol.js";

function report(message: Report): void {
  postMessage(message);
}

async function run(job: Job): Promise<void> {
  const { file, level } = job;
  const plan = await choosePlan(job);
  const { action, format } = plan;
  if (file.size === 0 && action === "restore") {
    report({ kind: "failed", message: "This file is empty, so there is nothing to restore." });
    return;
  }
  report({ kind: "started", action });
  const result = await codeFile(job, plan, (fraction) => report({ kind: "progress", fraction }));
  report({ kind: "finished", result });

  const original = action === "compress" ? file : result.output;
  const sampleBytes = await compareCoders(original, format, level, (coder, outcome) =>
    report({ kind: "measured", coder, outcome }),
  );
  report({ kind: "compared", format, sampleBytes, originalBytes: original.size });
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  run(data).catch((error: unknown) => report({ kind: "failed", message: plainMessage(error) }));
});
