/** The buffer's room beyond the window, which moves back to the start once this is full. */
const SLACK_BYTES = 1 << 14;
/** Words are read this far past the end. */
const PADDING_BYTES = 4;

/** The last window of a stream's input. Adding to it takes time in proportion to what is added. */
export class StreamHistory {
  declare readonly windowBytes: number;
  /** The history ends at `end`. An addition of up to 16 KiB still has a whole window before it. */
  bytes = new Uint8Array(0);
  end = 0;
  /** How many bytes have ever been added. */
  totalBytes = 0;

  constructor(windowBytes: number) {
    this.windowBytes = windowBytes;
  }

  /** The view holds until the next addition. */
  get window(): Uint8Array {
    return this.bytes.subarray(Math.max(0, this.end - this.windowBytes), this.end);
  }

  add(input: Uint8Array): void {
    const maxBytes = this.windowBytes + SLACK_BYTES;
    const added = input.length > maxBytes ? input.subarray(-maxBytes) : input;
    if (this.end + added.length + PADDING_BYTES > this.bytes.length) {
      const keptBytes = Math.min(this.end, this.windowBytes, maxBytes - added.length);
      const kept = this.bytes.subarray(this.end - keptBytes, this.end);
      // A short stream never needs the whole buffer.
      const size = Math.min(4 * (keptBytes + added.length), maxBytes) + PADDING_BYTES;
      if (size > this.bytes.length) this.bytes = new Uint8Array(size);
      this.bytes.set(kept);
      this.end = keptBytes;
    }
    this.bytes.set(added, this.end);
    this.end += added.length;
    this.totalBytes += input.length;
  }

  forget(): void {
    this.end = 0;
  }
}
