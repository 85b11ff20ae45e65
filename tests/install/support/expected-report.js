import { app, run } from "./sandbox.js";

const { backend: _, ...onNode } = JSON.parse(await run(app, ["node", "print-report.js"]));

/** What the checks must report on any runtime: the same bytes as on the Node that runs the tests. */
export function expectedReport({ backend = "wasm", hasNodeStreams = false } = {}) {
  return { backend, digests: onNode.digests, ...(hasNodeStreams && { nodeDigests: onNode.nodeDigests }) };
}
