import { codeSlice, decoding } from "#core/hfp/codec.js";
import { codecRunner } from "../codec-jobs.js";

export const run = /* @__PURE__ */ codecRunner({ codeSlice, decoding });
