// Writes a Parquet file whose pages the zstd command compresses, and prints what hyparquet reads from it.
import { execFileSync } from "node:child_process";
import { zstdDecompress } from "huffpack/zstd";
import { parquetMetadata, parquetReadObjects } from "hyparquet";
import { parquetWriteBuffer } from "hyparquet-writer";

const ids = Array.from({ length: Number(process.argv[2]) }, (_, id) => id);
const file = parquetWriteBuffer({
  columnData: [
    { name: "id", data: ids, type: "INT32" },
    { name: "label", data: ids.map((id) => `row ${id}`), type: "STRING" },
  ],
  codec: "ZSTD",
  compressors: { ZSTD: (input) => execFileSync("zstd", ["-c"], { input }) },
});
const codecs = parquetMetadata(file).row_groups[0].columns.map((column) => column.meta_data.codec);
const rows = await parquetReadObjects({ file, compressors: { ZSTD: zstdDecompress } });
console.log(JSON.stringify({ codecs, rows }));
