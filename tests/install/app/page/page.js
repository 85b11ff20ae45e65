import * as library from "@huffpack/wasm";
import { checkLibrary } from "../checks/index.js";

function checkInWorker() {
  return new Promise((resolve, reject) => {
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  });
}

globalThis.runChecks = async () => ({ page: await checkLibrary(library), worker: await checkInWorker() });
