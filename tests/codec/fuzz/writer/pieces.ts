// The writer keeps a payload as a list of pieces, so that a test can change one and leave the rest consistent.

export type Bytes = Uint8Array | number[];

/** A varint, bytes as they are, or the streams of a section, which are written after their lengths. */
export type Piece = number | Bytes | { streams: Bytes[] };

export function varint(value: number, leastBytes = 1) {
  const bytes = [];
  let rest = value;
  for (; rest >= 128 || bytes.length + 1 < leastBytes; rest = Math.floor(rest / 128)) bytes.push(128 + (rest % 128));
  bytes.push(rest);
  return bytes;
}

export function littleEndian(value: number, byteCount: number) {
  const bytes = [];
  for (let i = 0; i < byteCount; i++) bytes.push((value >>> (8 * i)) & 255);
  return bytes;
}

export function joinPieces(pieces: Piece[]) {
  const parts: Bytes[] = [];
  for (const piece of pieces) {
    if (typeof piece === "number") parts.push(varint(piece));
    else if (Array.isArray(piece) || piece instanceof Uint8Array) parts.push(piece);
    else parts.push(...piece.streams.map((stream) => littleEndian(stream.length, 2)), ...piece.streams);
  }
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}
