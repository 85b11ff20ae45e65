// For the huffpack command, which shares one gzip stream among threads. It is not for programs.
import * as core from "@huffpack/core/gzip/internal";
import { withDeflateKernels } from "./with-kernels.js";

export { crc32OfBoth, DEFLATE_SLICE_BYTES, DEFLATE_WINDOW_BYTES, gzipEnd } from "@huffpack/core/gzip/internal";

export const gzipShare: typeof core.gzipShare = (input, historyBytes, isLast, into, options) =>
  core.gzipShare(input, historyBytes, isLast, into, withDeflateKernels(options));

export const gzipStart: typeof core.gzipStart = (options) => core.gzipStart(withDeflateKernels(options));
