import { codeSlice, decoding } from "#core/zstd/codec.js";
import { codecRunner } from "../codec-jobs.js";

export const run = /* @__PURE__ */ codecRunner({ codeSlice, decoding });
