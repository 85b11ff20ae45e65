import { buildStandIn, bundlePaths, COMMON_PATHS } from "../../../scripts/build-stand-in.js";

await buildStandIn({ ...COMMON_PATHS, ...bundlePaths([".js", ".min.js"]) });
