import { type FirstCallTimes, LOADERS, timeFirstCalls } from "../commands/first-call.js";
import { isText } from "../inputs/kinds.js";
import { concatenate, repeatCorpus } from "../inputs/workloads.js";
import { isSelected } from "../measure/compare.js";
import { figure } from "../report/figures.js";
import type { Figure, SuiteReport } from "../report/report.js";
import type { Suite, SuiteInput } from "./suite.js";

const OUTPUT_BYTES = 2000;

const OURS = [
  { name: "wasm gzip", library: "@huffpack/wasm/gzip" },
  { name: "wasm pako", library: "@huffpack/pako" },
  { name: "wasm pako1", library: "@huffpack/pako1" },
];
const PEERS = [
  { name: "pako", library: "pako" },
  { name: "pako inflate-only", library: "pako/browser/inflate" },
];
const SPANS: [keyof FirstCallTimes, string][] = [
  ["processMs", "whole process"],
  ["ownMs", "loading and the call"],
];

export const loadSuite: Suite = {
  summary: "a new process that loads the gzip entry or a stand-in for pako and inflates 2 KB, against pako",
  defaultRounds: 31,
  run,
};

async function run({ corpus, method }: SuiteInput): Promise<SuiteReport> {
  const texts = corpus.files.filter(isText);
  const input = concatenate([...repeatCorpus(texts.length > 0 ? { ...corpus, files: texts } : corpus, OUTPUT_BYTES)]);
  const selected = [...OURS, ...PEERS].filter(({ name }) => isSelected(name, method));
  const libraries = selected.map(({ library }) => library);

  const figures: Figure[] = [];
  for (const loader of LOADERS) {
    method.onProgress(loader);
    const times = await timeFirstCalls(libraries, loader, input, method.rounds);
    for (const [span, spanName] of SPANS) {
      const msByName = new Map(selected.map(({ name }, index) => [name, times[index][span]]));
      const label = `${loader}, ${spanName}`;
      figures.push(...[...OURS, ...PEERS].map(({ name }) => figure(`${label}: ${name}`, msByName.get(name), "ms")));
      for (const [subject, against] of OURS.flatMap((ours) => PEERS.map((peer) => [ours.name, peer.name]))) {
        const [ours, peer] = [msByName.get(subject), msByName.get(against)];
        figures.push(figure(`${label}: time of ${subject} against ${against}`, ours && peer && ours / peer, "x"));
      }
    }
  }
  return {
    comparisons: [],
    figures,
    notes: [
      "These are times, so lower is better. The process itself measures loading and the call.",
      "pako inflate-only is `pako/browser/inflate`, the smallest of its builds.",
    ],
  };
}
