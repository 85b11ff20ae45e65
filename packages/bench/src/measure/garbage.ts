import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");

/** Collects all garbage, or only the young. */
export const collectGarbage: (options?: { type: "minor" }) => void = runInNewContext("gc");
