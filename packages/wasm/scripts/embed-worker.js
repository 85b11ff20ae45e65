// Bundles the pool's worker into one script, and embeds that as a string in generated/worker-code.js.
import { writeFileSync } from "node:fs";
import { build } from "rolldown";

const { output } = await build({
  input: "src/pool/worker.ts",
  platform: "neutral",
  write: false,
  output: { format: "iife", strict: true, minify: true, comments: false },
});
writeFileSync("generated/worker-code.js", `export const WORKER_CODE = ${JSON.stringify(output[0].code)};\n`);
writeFileSync("generated/worker-code.d.ts", "export declare const WORKER_CODE: string;\n");
