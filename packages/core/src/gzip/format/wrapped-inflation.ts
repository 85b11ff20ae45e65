import { HuffpackError, trailingData } from "../../errors.js";
import { checksumOfBytes } from "../backend/checksums.js";
import type { InflateKernels } from "../backend/inflate-kernels.js";
import { InflateBuffers } from "./inflate-buffers.js";
import { Inflation } from "./inflation.js";
import {
  checksumOfFormat,
  checkTrailer,
  type DeflateFormat,
  emptyChecksum,
  parseGzipHeader,
  parseZlibHeader,
} from "./wrappers.js";

export interface InflateSettings {
  readonly kernels: InflateKernels;
  readonly format: DeflateFormat;
  readonly dictionary: Uint8Array | undefined;
  /** Whether to stop after the first stream or member, and leave whatever follows unread. */
  readonly stopAtEnd: boolean;
  readonly maxOutputBytes: number;
  /** For a caller who has read the header, and gives the dictionary only if that asks for one. */
  readonly startsAfterHeader?: boolean;
}

/** Reads gzip, zlib or raw DEFLATE: the blocks with their header, dictionary and trailer, and whatever follows them. */
export class WrappedInflation extends Inflation {
  /** How many streams or gzip members have been read and verified. */
  memberCount = 0;
  /** Where in the input the last of them ends. */
  #membersEnd = 0;
  readonly #settings: InflateSettings;

  constructor(settings: InflateSettings) {
    super(new InflateBuffers(settings.kernels), checksumOfFormat(settings.format), settings.maxOutputBytes);
    this.#settings = settings;
  }

  /** Trailing data does not count, though some was read to tell what it is. */
  override get bytesRead(): number {
    const code = (this.failure?.error as HuffpackError | undefined)?.code;
    return code === "TRAILING_DATA" ? this.#membersEnd : super.bytesRead;
  }

  protected override *read(): Generator<void, void> {
    const { buffers } = this;
    const { format, stopAtEnd } = this.#settings;
    let isPadded = false;
    for (let isFirst = true; ; isFirst = false) {
      buffers.historyStart = buffers.output;
      if (isFirst && this.#settings.startsAfterHeader) this.#useDictionary(undefined, true);
      else if (format === "gzip") yield* parseGzipHeader(buffers, isFirst);
      else
        this.#useDictionary(
          format === "deflate" ? yield* parseZlibHeader(buffers) : undefined,
          format === "deflate-raw",
        );
      this.startSum(emptyChecksum(format));

      yield* super.read();
      this.sumOutput();
      if (format !== "deflate-raw") yield* checkTrailer(buffers, format, this.sum, this.summedBytes);
      this.memberCount++;
      this.#membersEnd = this.bytesRead;
      if (stopAtEnd) return;

      // Only gzip may go on: with another member, or with zeros up to the end, as tapes and block devices add them.
      for (; ; isPadded = true) {
        for (; buffers.availableBytes === 0; yield) if (buffers.isExhausted) return;
        if (format !== "gzip") throw trailingData();
        if (buffers.byte() !== 0) break;
      }
      if (isPadded) throw trailingData();
      buffers.bit -= 8;
    }
  }

  /** `neededSum` is what a zlib header asks for. Raw DEFLATE cannot say, and so `takesAny` dictionary that is given. */
  #useDictionary(neededSum: number | undefined, takesAny: boolean): void {
    const { kernels, dictionary } = this.#settings;
    if (
      neededSum !== undefined &&
      (dictionary === undefined || checksumOfBytes(kernels, "adler32", dictionary, 1) !== neededSum)
    ) {
      const which = `${dictionary === undefined ? "a" : "another"} dictionary`;
      throw new HuffpackError("NEEDS_DICTIONARY", `the data needs ${which}, whose Adler-32 is ${neededSum >>> 0}`);
    }
    if (dictionary !== undefined && (neededSum !== undefined || takesAny)) this.buffers.prime(dictionary);
  }
}
