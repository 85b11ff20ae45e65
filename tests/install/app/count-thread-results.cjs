// Preloaded into the command, which falls back to its main thread if a worker fails. Prints how many jobs workers did.
const { isMainThread, MessagePort } = require("node:worker_threads");

let results = 0;
const { on } = MessagePort.prototype;
MessagePort.prototype.on = function (event, listener) {
  if (event === "message") on.call(this, event, (message) => (results += Number(message?.size > 0)));
  return on.call(this, event, listener);
};
if (isMainThread) process.on("exit", () => console.error(results));
