import { createPool } from "huffpack/pool";
import * as entries from "../checks/imported.js";
import { checkPool } from "./check-pool.js";

/** This one is never closed, and on a server it serves every request. */
const lasting = createPool({ threads: 2 });

export async function report() {
  const closed = createPool();
  await Promise.all([closed.gzip("text"), closed.close()]);
  return checkPool(lasting, entries);
}
