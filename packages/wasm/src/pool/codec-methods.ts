// A pool's four methods for a codec: a call and a stream, each way.
import { type BinaryInput, binaryToBytes, type Input, toBytes } from "#core/arguments/input.js";
import { type IntoOption, ONE_CALL_MAX_OUTPUT_BYTES, outputLimit } from "#core/arguments/options.js";
import { intoBytes } from "#core/arguments/output.js";
import type { Codec, CompressedFormat, Decoding, ReadOptions, WriteOptions } from "#core/codec.js";
import type { HuffpackError } from "#core/errors.js";
import { type FormatCalls, snapshot } from "./calls.js";
import { decodeInJobs, encodeInJobs } from "./codec-jobs.js";
import type { SignalOption } from "./create-pool.js";
import { Result } from "./result.js";
import { MAX_BYTES_PER_UNIT, sourceOf } from "./source.js";
import { nextTurn } from "./turns.js";

type CallOptions = SignalOption & IntoOption<ArrayBufferLike>;

/** A string stays one, to be encoded a little at a time. */
function textOrBytes(input: Input): string | Uint8Array {
  return typeof input === "string" ? input : toBytes(input);
}

async function textBytes(text: string): Promise<number> {
  let size = 0;
  for await (const chunk of sourceOf([text]).chunks()) size += chunk.length;
  return size;
}

/** Gives 0 if it cannot tell. A wrong guess must not get an `into` refused. */
async function expectedSize(
  { exactSize, likelySize }: Decoding,
  bytes: Uint8Array,
  limit: number,
  hasInto: boolean,
): Promise<number> {
  if (exactSize === undefined) return hasInto ? 0 : (likelySize?.(bytes, limit) ?? 0);
  const steps = exactSize(bytes, limit);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await nextTurn();
  }
}

export function codecMethods<Methods>(
  { verbs: [write, read] }: CompressedFormat,
  { slicing, decoding }: Pick<Codec, "slicing" | "decoding">,
  calls: FormatCalls,
): Methods {
  // Making a slicing or a coder is what checks the options.
  function writeSettings<Options extends WriteOptions>(options: Options): Options {
    const settings = snapshot(options);
    slicing(settings);
    return settings;
  }

  function readSettings<Options extends ReadOptions>(options: Options, isStream: boolean): Options {
    const settings = snapshot(options);
    decoding.coder(settings, isStream);
    return settings;
  }

  async function encode(input: Input, options: WriteOptions & CallOptions = {}): Promise<Uint8Array> {
    const settings = writeSettings(options);
    const data = textOrBytes(input);
    const isText = typeof data === "string";
    const result = new Result(intoBytes(settings.into, isText ? undefined : data));
    const source = sourceOf([data], isText ? MAX_BYTES_PER_UNIT * data.length : data.length);
    try {
      return await calls.promise(result, settings.signal, async (queue) => {
        const size = slicing(settings).statesSize && { size: isText ? await textBytes(data) : data.length };
        return encodeInJobs(slicing, source, queue, { ...settings, ...size });
      });
    } catch (error) {
      // This throws the same error, but with the fault's index in the whole string.
      if ((error as HuffpackError | undefined)?.code === "INVALID_TEXT") toBytes(data);
      throw error;
    }
  }

  async function decode(input: BinaryInput, options: ReadOptions & CallOptions = {}): Promise<Uint8Array> {
    const settings = readSettings(options, false);
    const maxOutputBytes = outputLimit(settings, ONE_CALL_MAX_OUTPUT_BYTES);
    const bytes = binaryToBytes(input);
    const result = new Result(intoBytes(settings.into, bytes));
    const source = sourceOf([bytes], bytes.length);
    return calls.promise(result, settings.signal, async (queue) => {
      const size = await expectedSize(decoding, bytes, maxOutputBytes, settings.into !== undefined);
      if (size > 0) result.expect(size);
      await decodeInJobs(decoding, source, queue, { ...settings, maxOutputBytes });
    });
  }

  function encodeStream(options: WriteOptions & SignalOption = {}): TransformStream<Input, Uint8Array> {
    const settings = writeSettings(options);
    return calls.stream(textOrBytes, settings.signal, (source, queue) =>
      encodeInJobs(slicing, source, queue, settings),
    );
  }

  function decodeStream(options: ReadOptions & SignalOption = {}): TransformStream<BinaryInput, Uint8Array> {
    const settings = readSettings(options, true);
    return calls.stream(binaryToBytes, settings.signal, (source, queue) =>
      decodeInJobs(decoding, source, queue, settings),
    );
  }

  return {
    [write]: encode,
    [read]: decode,
    [`${write}Stream`]: encodeStream,
    [`${read}Stream`]: decodeStream,
  } as Methods;
}
