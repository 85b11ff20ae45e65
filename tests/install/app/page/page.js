import * as library from "huffpack";
import * as entries from "../checks/imported.js";
import { checkLibrary } from "../checks/index.js";

/** Each package is whole in itself, and Vite warns of a file that holds all three. */
async function standIns() {
  return { pako: (await import("@huffpack/pako")).default, pako1: (await import("@huffpack/pako1")).default };
}

function checkInWorker() {
  return new Promise((resolve, reject) => {
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  });
}

globalThis.runChecks = async () => ({
  page: await checkLibrary(entries, await standIns()),
  worker: await checkInWorker(),
});

// For a browser that the tests cannot drive.
if (location.search === "?post-report") {
  globalThis
    .runChecks()
    .catch((error) => ({ error: `${error}\n${error.stack}` }))
    .then((report) => fetch("/report", { method: "POST", body: JSON.stringify(report) }));
}

/** Browsers' TextDecoder refuses views of both kinds of buffer. A page has shared ones only if it is isolated. */
globalThis.restoreTextInto = (text) => {
  const buffers = { shared: new SharedArrayBuffer(100), resizable: new ArrayBuffer(100, { maxByteLength: 200 }) };
  const restore = (buffer) => library.decompressText(library.compress(text), { into: new Uint8Array(buffer) });
  return { shared: restore(buffers.shared), resizable: restore(buffers.resizable) };
};
