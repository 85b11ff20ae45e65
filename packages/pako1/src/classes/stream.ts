// What pako 1's `Deflate` and `Inflate` have in common, where that differs from later versions.

import type { Stream } from "#pako/classes/stream.js";
import { Z_OK, Z_SYNC_FLUSH } from "#pako/index.js";
import { assign } from "#pako/utils/common.js";
import { messages } from "#pako/zlib/messages.js";

/** pako 1 marks the caller's own options, so a later call with the same object has the same format. */
export function marked<Options extends object>(options: Options | undefined, key: "raw" | "gzip"): Options {
  return assign((options || {}) as Options, { [key]: true });
}

/** Ends the stream, and gives what `push` returns. */
export function endStream(stream: Stream, status: number): boolean {
  stream.onEnd(status);
  stream.ended = true;
  return status === Z_OK;
}

/** After a sync flush the stream goes on, but `onEnd` is called, so `result` has the output since the last one. */
export function endPush(stream: Stream, flush: number): true {
  if (flush === Z_SYNC_FLUSH) {
    stream.onEnd(Z_OK);
    stream.strm.avail_out = 0;
  }
  return true;
}

/** @throws {string} The message of the stream's error. */
export function resultOf(stream: Stream): Uint8Array | string {
  if (stream.err !== Z_OK) throw stream.msg || messages[stream.err];
  return stream.result;
}
