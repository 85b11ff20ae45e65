// Playwright only drives its own build of Firefox. So the page is told to run by its address, and posts its report.
import { FIREFOX, visit } from "../../../packages/bench/src/browser/browsers.ts";
import { serveFolder } from "./static-server.js";

/** Opens a built page in the system's Firefox, and gives what its checks report. */
export async function reportFromFirefox(folder, headers) {
  let onPost;
  const posted = new Promise((resolve) => {
    onPost = resolve;
  });
  const url = await serveFolder(folder, headers, onPost);
  return JSON.parse(await visit(FIREFOX, new URL(`${url}?post-report`), posted));
}
