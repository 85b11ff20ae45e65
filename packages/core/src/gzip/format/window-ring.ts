import { type Memory, memoryOver } from "../../memory.js";

/** Up to this many bytes, a loop beats making a view for `set`. */
const SHORT_COPY_BYTES = 128;

/** The end of a stream's output, kept outside the workspace. It grows with that output until it holds a whole window. */
export class WindowRing {
  #memory = memoryOver(new ArrayBuffer(0));
  #size = 0;
  /** The index after the newest byte. The ring only wraps around once it has its full size. */
  #end = 0;
  readonly #fullSize: number;

  constructor(windowBytes: number) {
    this.#fullSize = windowBytes;
  }

  /** Adds up to a window of bytes. */
  append(source: Memory, start: number, end: number): void {
    const newEnd = this.#end + end - start;
    if (newEnd > this.#size && this.#size < this.#fullSize) {
      const { bytes } = this.#memory;
      this.#size = Math.min(this.#fullSize, (2 * newEnd + 3) & ~3);
      this.#memory = memoryOver(new ArrayBuffer(this.#size));
      this.#memory.bytes.set(bytes);
    }
    const wrapped = Math.max(0, newEnd - this.#fullSize);
    copy(source, start, this.#memory, this.#end, end - start - wrapped);
    if (wrapped > 0) copy(source, end - wrapped, this.#memory, 0, wrapped);
    this.#end = wrapped > 0 ? wrapped : newEnd;
  }

  /** Copies `size` bytes, from the one that lies `distance` before the end. All of them must be in the ring. */
  copyTo(target: Memory, at: number, distance: number, size: number): void {
    const start = (this.#end - distance) & (this.#fullSize - 1);
    const unwrapped = Math.min(size, this.#fullSize - start);
    copy(this.#memory, start, target, at, unwrapped);
    if (unwrapped < size) copy(this.#memory, 0, target, at + unwrapped, size - unwrapped);
  }
}

/** Writes no byte too many: the last word may overlap the one before it. */
function copy(source: Memory, start: number, target: Memory, at: number, size: number): void {
  const from = source.view;
  const to = target.view;
  if (size > SHORT_COPY_BYTES) {
    target.bytes.set(source.bytes.subarray(start, start + size), at);
  } else if (size < 4) {
    for (let done = 0; done < size; done++) to.setUint8(at + done, from.getUint8(start + done));
  } else {
    const last = size - 4;
    for (let done = 0; done < last; done += 4) to.setInt32(at + done, from.getInt32(start + done, true), true);
    to.setInt32(at + last, from.getInt32(start + last, true), true);
  }
}
