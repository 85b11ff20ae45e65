import { buildStandIn, bundlePaths, COMMON_PATHS } from "../../../scripts/build-stand-in.js";

await buildStandIn({
  ...COMMON_PATHS,
  ...bundlePaths([".js", ".min.js", ".es5.js", ".es5.min.js"]),
  "dist/pako.esm.mjs": "index",
});
