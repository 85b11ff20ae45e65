// Preloaded into the command, which falls back to its main thread if a worker fails. Prints how many jobs workers did.
const { isMainThread, Worker } = require("node:worker_threads");

let results = 0;
const { emit } = Worker.prototype;
Worker.prototype.emit = function (event, message, ...others) {
  if (event === "message" && message?.size > 0) results++;
  return emit.call(this, event, message, ...others);
};
if (isMainThread) process.on("exit", () => console.error(results));
