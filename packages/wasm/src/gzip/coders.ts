import {
  Deflater as CoreDeflater,
  Inflater as CoreInflater,
  type DeflateFormat,
  type DeflaterOptions,
  type InflaterOptions,
  type StopAtEndOption,
} from "@huffpack/core/gzip";
import { withDeflateKernels, withInflateKernels } from "./with-kernels.js";

/** Core's `Deflater`, on WebAssembly by default. */
export class Deflater extends CoreDeflater {
  constructor(format: DeflateFormat, options?: DeflaterOptions) {
    super(format, withDeflateKernels(options));
  }
}

/** Core's `Inflater`, on WebAssembly by default. */
export class Inflater extends CoreInflater {
  constructor(format: DeflateFormat, options?: InflaterOptions & StopAtEndOption) {
    super(format, withInflateKernels(options));
  }
}
