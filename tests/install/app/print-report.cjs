const library = require("huffpack");
const gzipEntry = require("huffpack/gzip");
const gzipStreams = require("huffpack/gzip/node");
const streams = require("huffpack/node");

Promise.all([import("./checks/index.js"), import("./checks/node-streams.js")]).then(async ([main, node]) => {
  const { checkZipOnDisk } = await import("./checks/zip-disk.js");
  await checkZipOnDisk(require("huffpack/zip"), require("huffpack/zip/node"), require("node:fs"));
  const report = await main.checkLibrary(library, gzipEntry, require("huffpack/zip"), {
    pako: require("@huffpack/pako"),
    pako1: require("@huffpack/pako1/dist/pako.min.js"),
  });
  console.log(JSON.stringify({ ...report, nodeDigests: await node.checkNodeStreams(library, streams, gzipStreams) }));
});
