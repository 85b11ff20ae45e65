// How an `Inflate` goes from one gzip member to the next.
//
// When a push ends with a member, nothing tells whether another will come, and programs expect `ended`, `result` and
// `onEnd` at once. So the stream ends, but only as a pause: a push that brings more takes the end back.
import { flattenChunks } from "../utils/common.js";
import { Z_OK } from "../zlib/constants.js";
import type { Wrappers } from "../zlib/header-reader.js";
import { InflateState } from "../zlib/inflate-state.js";
import type { ZStream } from "../zlib/structures.js";
import { type ChunkOptions, joinChunks, type Stream } from "./stream.js";
import { cutCharacterOf } from "./text.js";

type Chunk = Uint8Array | string;

export const GZIP_SIGNATURE: readonly number[] = [0x1f, 0x8b, 8];

/** The first place from `start` on that holds no zero, or the end. */
export function endOfZeros(input: Uint8Array, start: number): number {
  let end = start;
  while (end < input.length && input[end] === 0) end++;
  return end;
}

export function skipInputTo(strm: ZStream, position: number): void {
  strm.avail_in -= position - strm.next_in;
  strm.next_in = position;
}

/**
 * Whether this byte, the first after a member that is not zero, is read as the start of a header. pako and node:zlib
 * overlook all that follows a zero. So there it takes one of gzip's magic bytes: the second, if the first was wiped.
 */
export function startsHeader(byte: number, isAfterZeros: boolean): boolean {
  return !isAfterZeros || byte === GZIP_SIGNATURE[0] || byte === GZIP_SIGNATURE[1];
}

export interface Pause {
  readonly wrappers: Wrappers;
  /** Whether zeros have come since the member. */
  isAfterZeros: boolean;
}

// These are keys of the stream itself, because weak maps add a third to a short message's time.
const PAUSE = /* @__PURE__ */ Symbol("pause");
const COLLECTED = /* @__PURE__ */ Symbol("collected");

interface Pausing {
  [PAUSE]?: Pause | undefined;
  /** Once the stream has paused, the output that its default `onEnd` has collected. */
  [COLLECTED]?: Chunk[];
}

/** Marks the end that is about to come as a pause. */
export function pause(stream: Stream): void {
  const { state, avail_in: zeroCount } = stream.strm;
  (stream as Pausing)[PAUSE] = { wrappers: (state as InflateState).wrappers, isAfterZeros: zeroCount > 0 };
  (stream as Pausing)[COLLECTED] ??= [];
}

export function pauseOf(stream: Stream): Pause | undefined {
  return (stream as Pausing)[PAUSE];
}

/** Leaves the pause, so that no later push is looked at. */
export function settle(stream: Stream): void {
  (stream as Pausing)[PAUSE] = undefined;
}

/** Takes back the end of a paused stream. */
export function resume(stream: Stream, { wrappers }: Pause): void {
  settle(stream);
  stream.strm.state = new InflateState(wrappers);
  stream.ended = false;
  setResult(stream, undefined);
}

/** The default `onEnd`. Its `result` includes what came before any pause. */
export function joinMembers(this: Stream<ChunkOptions & { to?: string }>, status: number): void {
  joinChunks.call(this, status);
  const parts = (this as Pausing)[COLLECTED];
  if (parts === undefined || status !== Z_OK) return;
  if (this.result.length > 0) parts.push(this.result);
  // The next member may yet complete this character, so only this result shows it as cut.
  const cutCharacter = pauseOf(this) ? cutCharacterOf(this) : "";
  if (parts.length === 0 && cutCharacter === "") return;
  if (parts.length === 1 && cutCharacter === "") this.result = parts[0];
  else setResultOnDemand(this, () => joined(parts, cutCharacter));
}

/** Also leaves the whole as the only part, so that the output is not held twice. */
function joined(parts: Chunk[], cutCharacter: string): Chunk {
  const whole = typeof parts[0] === "object" ? flattenChunks(parts as Uint8Array[]) : parts.join("");
  parts.splice(0, parts.length, whole);
  return typeof whole === "string" ? whole + cutCharacter : whole;
}

function setResult(stream: Stream, value: Chunk | undefined): Chunk | undefined {
  Object.defineProperty(stream, "result", { value, writable: true, enumerable: true, configurable: true });
  return value;
}

/** To join at every pause would take quadratic time for a file that is pushed member by member. */
function setResultOnDemand(stream: Stream, make: () => Chunk): void {
  Object.defineProperty(stream, "result", {
    get: () => setResult(stream, make()),
    set: (value: Chunk | undefined) => setResult(stream, value),
    enumerable: true,
    configurable: true,
  });
}
