import { buildStandIn, bundlePaths } from "../../../scripts/build-stand-in.js";

const AS_IN_LATER_VERSIONS = ["adler32", "constants", "crc32", "gzheader", "messages", "zstream"].map((name) => [
  `lib/zlib/${name}.js`,
  `@huffpack/pako/lib/zlib/${name}.js`,
]);

await buildStandIn({
  ...bundlePaths([".js", ".min.js"]),
  ...Object.fromEntries(AS_IN_LATER_VERSIONS),
  "lib/deflate.js": "deflate",
  "lib/inflate.js": "inflate",
  "lib/utils/common.js": "utils/common",
  "lib/utils/strings.js": "utils/strings",
  "lib/zlib/deflate.js": "zlib/deflate",
  "lib/zlib/inflate.js": "zlib/inflate",
});
