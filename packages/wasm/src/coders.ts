import {
  Decoder as CoreDecoder,
  Encoder as CoreEncoder,
  type DecoderOptions,
  type EncoderOptions,
} from "@huffpack/core";
import { withDefault } from "./with-default.js";

/** Core's `Encoder`, on WebAssembly by default. */
export class Encoder extends CoreEncoder {
  constructor(options?: EncoderOptions) {
    super(withDefault(options));
  }
}

/** Core's `Decoder`, on WebAssembly by default. */
export class Decoder extends CoreDecoder {
  constructor(options?: DecoderOptions) {
    super(withDefault(options));
  }
}
