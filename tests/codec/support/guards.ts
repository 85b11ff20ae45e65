import * as addresses from "../../../packages/core/src/hfp/backend/addresses.js";
import * as byteRegions from "../../../packages/core/src/huffman/regions.js";
import * as searchRegions from "../../../packages/core/src/matches/regions.js";
import { regionsOf } from "./regions.js";

// The chains take the place of the hash tables.
export const WORKSPACE_REGIONS = regionsOf({ ...addresses, ...byteRegions, ...searchRegions }).filter(
  ({ name }) => name !== "WORKSPACE" && name !== "CHAIN_HEADS",
);

/** Marks the end of the slack after each region, runs the action, and names the regions whose mark has changed. */
export function regionsOverrunBy(backend, action) {
  const { bytes } = backend.workspace;
  const guards = WORKSPACE_REGIONS.flatMap(({ name, end }, index) => {
    const next = WORKSPACE_REGIONS[index + 1]?.start ?? addresses.WORKSPACE_BYTES;
    return next > end ? [{ name, bytes: bytes.subarray(next - 16, next).fill(0xa5) }] : [];
  });
  if (guards.length <= 8) throw new Error("too few regions have slack to guard");
  action();
  return guards.filter((guard) => guard.bytes.some((byte) => byte !== 0xa5)).map(({ name }) => name);
}
