import * as core from "@huffpack/core/gzip/node";
import { withDeflateKernels, withInflateKernels } from "./with-kernels.js";

export type { Compressor, NodeStreamOptions } from "@huffpack/core/gzip/node";

export const createGzip: typeof core.createGzip = (options) => core.createGzip(withDeflateKernels(options));

export const createDeflate: typeof core.createDeflate = (options) => core.createDeflate(withDeflateKernels(options));

export const createDeflateRaw: typeof core.createDeflateRaw = (options) =>
  core.createDeflateRaw(withDeflateKernels(options));

export const createGunzip: typeof core.createGunzip = (options) => core.createGunzip(withInflateKernels(options));

export const createInflate: typeof core.createInflate = (options) => core.createInflate(withInflateKernels(options));

export const createInflateRaw: typeof core.createInflateRaw = (options) =>
  core.createInflateRaw(withInflateKernels(options));
