import { countCalls } from "../checks/kernel-calls.js";
import { text } from "../checks/samples.js";
import { check, checkSame, failureOf, joinBytes } from "../checks/tools.js";
import { pipeBytes } from "../checks/web-streams.js";

/** More than one job in every format. */
const input = joinBytes([text, text]);

/** Checks a pool against the synchronous calls, and says where it did its work. It leaves the pool open. */
export async function checkPool(pool, { library, gzip, zstd }) {
  const sync = { ...library, ...gzip, ...zstd };
  const ownCalls = await countCalls(library.defaultBackend(), "packStream", () => pool.compress(input));
  for (const [pack, unpack] of [
    ["compress", "decompress"],
    ["gzip", "gunzip"],
    ["zstdCompress", "zstdDecompress"],
  ]) {
    const expected = sync[pack](input, { level: 2 });
    const [packed, restored, ...small] = await Promise.all([
      pool[pack](input, { level: 2 }),
      pool[unpack](expected),
      ...Array.from({ length: 20 }, (_, index) => pool[pack](`café ${index}`)),
    ]);
    checkSame(packed, expected, `the pool's ${pack}`);
    checkSame(restored, input, `the pool's ${unpack}`);
    for (const [index, bytes] of small.entries()) checkSame(bytes, sync[pack](`café ${index}`), `a small ${pack}`);
    // A Zstandard frame of one call states its size.
    const stream = pool[`${pack}Stream`]({ level: 2, size: input.length });
    checkSame(await pipeBytes(input, stream), expected, `the pool's ${pack}Stream`);
    checkSame(await pipeBytes(expected, pool[`${unpack}Stream`]()), input, `the pool's ${unpack}Stream`);

    const damaged = expected.slice();
    damaged[9999] ^= 0x55;
    const error = await failureOf(pool[unpack](damaged));
    check(error instanceof library.HuffpackError && error.code !== undefined, `${unpack} names its error`);
    const controller = new AbortController();
    const aborted = failureOf(pool[pack](input, { signal: controller.signal }));
    controller.abort();
    check((await aborted) === controller.signal.reason, `${pack} can be aborted`);
  }
  return ownCalls === 0 ? "workers" : "calling thread";
}
