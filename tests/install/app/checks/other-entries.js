import { text } from "./samples.js";
import { checkTarOnDisk } from "./tar.js";
import { check, checkSame, joinBytes } from "./tools.js";
import { checkZipOnDisk } from "./zip-disk.js";

/** Makes a round trip through each entry of one library. `load` gives an entry by its path, such as "/blocks". */
export async function checkOtherEntries(load) {
  const { compress, decompress } = load("");
  const sample = text.subarray(0, 5000);
  const packed = compress(sample);
  checkSame(decompress(packed), sample, "the main entry");

  const { encodeBlocks, endMarker, frameHeader } = load("/blocks");
  checkSame(joinBytes([frameHeader(), encodeBlocks(sample, 0), endMarker(sample.length)]), packed, "/blocks");

  const { assignCodes, buildTree, countSymbols, decodeBits, encodeBits } = load("/explain");
  const tree = buildTree(countSymbols("banana"));
  check(decodeBits(encodeBits("banana", assignCodes(tree)), tree).join("") === "banana", "/explain restores a word");

  const { decodeHuf, encodeHuf } = load("/classic");
  checkSame(decodeHuf(encodeHuf(sample)), sample, "/classic");

  checkSame(joinBytes(await load("/node").createCompressor().end(sample).toArray()), packed, "/node");

  const { gunzip, gzip } = load("/gzip");
  checkSame(gunzip(gzip(sample)), sample, "/gzip");
  checkSame(joinBytes(await load("/gzip/node").createGzip().end(sample).toArray()), gzip(sample), "/gzip/node");

  const { zstdCompress, zstdDecompress } = load("/zstd");
  checkSame(zstdDecompress(zstdCompress(sample)), sample, "/zstd");
  const frame = joinBytes(await load("/zstd/node").createZstdCompress().end(sample).toArray());
  checkSame(zstdDecompress(frame), sample, "/zstd/node");

  const { unzip, zip } = load("/zip");
  checkSame(unzip(zip({ sample })).get("sample"), sample, "/zip");
  await checkZipOnDisk({ unzip, zip }, load("/zip/node"), process.getBuiltinModule("fs"));
  await checkTarOnDisk(load("/tar"), load("/tar/node"), process.getBuiltinModule("fs"));
}
