import { report } from "./report.js";

function reportInWorker() {
  return new Promise((resolve, reject) => {
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  });
}

globalThis.runChecks = async () => ({ page: await report(), worker: await reportInWorker() });

// For a browser that the tests cannot drive.
if (location.search === "?post-report") {
  globalThis
    .runChecks()
    .catch((error) => ({ error: `${error}\n${error.stack}` }))
    .then((report) => fetch("/report", { method: "POST", body: JSON.stringify(report) }));
}
