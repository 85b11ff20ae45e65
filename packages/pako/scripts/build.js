import { buildStandIn, bundlePaths } from "../../../scripts/build-stand-in.js";

await buildStandIn(
  {
    ...bundlePaths([".js", ".min.js", ".es5.js", ".es5.min.js"]),
    "dist/pako.esm.mjs": "index",
    "lib/deflate.js": "deflate",
    "lib/inflate.js": "inflate",
    "lib/utils/common.js": "utils/common",
    "lib/utils/strings.js": "utils/strings",
    "lib/zlib/adler32.js": "zlib/checksums#adler32",
    "lib/zlib/constants.js": "zlib/constants",
    "lib/zlib/crc32.js": "zlib/checksums#crc32",
    "lib/zlib/deflate.js": "zlib/deflate",
    "lib/zlib/gzheader.js": "zlib/structures#GZheader",
    "lib/zlib/inflate.js": "zlib/inflate",
    "lib/zlib/messages.js": "zlib/messages#messages",
    "lib/zlib/zstream.js": "zlib/structures#ZStream",
  },
  ["internal"],
);
