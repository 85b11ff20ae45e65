import pako, {
  constants,
  type Deflate,
  type DeflateOptions,
  Inflate,
  inflate,
  ZStream,
  zlibInflate,
} from "@huffpack/pako";
import ZStreamAtPath from "@huffpack/pako/lib/zlib/zstream.js";
import * as pako1 from "@huffpack/pako1";
import { deflateInit } from "@huffpack/pako1/lib/zlib/deflate.js";

const options: DeflateOptions & pako.DeflateFunctionOptions = { level: constants.Z_BEST_SPEED, header: { name: "a" } };
export const deflator: Deflate & pako.Deflate = new pako.Deflate(options);
export const bytes: Uint8Array<ArrayBuffer>[] = [inflate(pako.gzip("text")), new Inflate().result, pako1.deflate([1])];
export const texts: string[] = [
  inflate(bytes[0], { toText: true }),
  new Inflate({ to: "string" }).result,
  pako1.inflate(pako1.deflate("text", { to: "string" }), { to: "string" }),
  pako1.Deflate({ to: "string" }).result,
];
export const statuses: number[] = [zlibInflate(new ZStream(), pako.Z_FINISH), deflateInit(new ZStreamAtPath(), 6)];

// These compile against @types/pako.
const inflator: Inflate = new Inflate({ to: "string" });
export const loose: (string | undefined)[] = [inflator.result as string, inflator.header?.name];
export const status: pako.constants = constants.Z_OK;

export class Counter extends Inflate {
  size = 0;

  override onData(chunk: Uint8Array): void {
    this.size += chunk.length;
  }
}

// @ts-expect-error: without an option for text, the result is bytes
inflate(bytes[0]).toUpperCase();
