// Frames of megabytes, whose windows and dictionaries are on either side of every size at which the decoder moves its
// output or keeps a copy. They are built a block at a time beside what they must decode to.
import { ZstdDecoder, zstdDecompress } from "@huffpack/core/zstd";
import { noise } from "../../support/data.js";
import { DECODE_BACKENDS } from "../../support/zstd-kernels.js";
import { type Count, requireSame } from "../outcomes.js";
import type { Random } from "../random.js";
import { joinPieces } from "../writer/pieces.js";
import { compressedBlock, frameOf, rawBlock, rawLiterals, runBlock, sequencesOf } from "../writer/zstd.js";

const MIB = 1 << 20;
let supply: Uint8Array | undefined;

export function fuzzZstdWindows(random: Random, count: Count) {
  supply ??= noise(10 * MIB);
  const windowLog = random.between(13, 24);
  const blockBytes = Math.min(2 ** windowLog, 1 << 17);
  const dictionary = supply.subarray(0, random.pick([0, 100_000, random.below(supply.length)]));
  const all = Buffer.alloc(dictionary.length + random.pick([2, 5, 20]) * MIB);
  all.set(dictionary);

  const blocks = [];
  for (let at = dictionary.length, size = 0; at < all.length; at += size) {
    size = Math.min(all.length - at, random.oneIn(4) ? random.scaled(blockBytes) : blockBytes);
    const reach = at - dictionary.length > 2 ** windowLog ? 2 ** windowLog : at;
    if (size >= 3 && reach > 0 && random.oneIn(2)) {
      const distance = reach - random.pick([0, random.below(reach)]);
      blocks.push(compressedBlock(rawLiterals([]), sequencesOf([[0, 3 + distance, size]])));
      all.fill(Buffer.from(all.subarray(at - distance, Math.min(at, at - distance + size))), at, at + size);
    } else if (random.oneIn(4)) {
      blocks.push(runBlock(at & 255, size));
      all.fill(at & 255, at, at + size);
    } else {
      blocks.push(rawBlock(supply.subarray(random.below(9 * MIB)).subarray(0, size)));
      all.set(blocks.at(-1).data, at);
    }
  }
  const content = all.subarray(dictionary.length);
  const packed = frameOf(blocks, { windowLog, size: random.oneIn(2) ? content.length : undefined });
  const options = { dictionary: dictionary.length > 0 ? dictionary : undefined, backend: random.pick(DECODE_BACKENDS) };
  requireSame("the content and one call's result", content, zstdDecompress(packed, options));

  const [decoder, pieces] = [new ZstdDecoder(options), []];
  decoder.write(packed);
  for (let piece = decoder.read(); piece !== undefined; piece = decoder.read()) {
    pieces.push(piece);
    // Another call takes the workspace away.
    if (random.oneIn(30)) zstdDecompress(frameOf([runBlock(255, 1 << 17)]), { backend: options.backend });
  }
  requireSame("the content and a stream's", content, joinPieces(pieces));
  count(content);
}
