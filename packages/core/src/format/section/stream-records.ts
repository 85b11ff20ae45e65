import {
  STREAM_BIT,
  STREAM_BIT_END,
  STREAM_OUTPUT,
  STREAM_OUTPUT_END,
  STREAM_RECORD_BYTES,
  STREAM_RECORDS,
} from "../../backend/addresses.js";

/** The word index of a field of a stream's record. */
export function streamField(stream: number, field: number): number {
  return (STREAM_RECORDS + stream * STREAM_RECORD_BYTES + field) >> 2;
}

/** Describes a stream to `decodeStreams`. */
export function setStream(
  words: Int32Array,
  stream: number,
  bit: number,
  bitEnd: number,
  output: number,
  outputEnd: number,
): void {
  words[streamField(stream, STREAM_BIT)] = bit;
  words[streamField(stream, STREAM_BIT_END)] = bitEnd;
  words[streamField(stream, STREAM_OUTPUT)] = output;
  words[streamField(stream, STREAM_OUTPUT_END)] = outputEnd;
}
