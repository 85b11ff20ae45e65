const library = require("@huffpack/wasm");
const streams = require("@huffpack/wasm/node");

Promise.all([import("./checks/index.js"), import("./checks/node-streams.js")]).then(async ([main, node]) => {
  const report = await main.checkLibrary(library);
  console.log(JSON.stringify({ ...report, nodeDigests: await node.checkNodeStreams(library, streams) }));
});
