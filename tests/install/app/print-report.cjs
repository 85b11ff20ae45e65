const entries = require("./checks/required.cjs");
const gzipStreams = require("huffpack/gzip/node");
const streams = require("huffpack/node");

Promise.all([import("./checks/index.js"), import("./checks/node-streams.js")]).then(async ([main, node]) => {
  const { checkZipOnDisk } = await import("./checks/zip-disk.js");
  await checkZipOnDisk(entries.zip, require("huffpack/zip/node"), require("node:fs"));
  await (await import("./checks/tar.js")).checkTarOnDisk(entries.tar, require("huffpack/tar/node"), require("node:fs"));
  const report = await main.checkLibrary(entries, {
    pako: require("@huffpack/pako"),
    pako1: require("@huffpack/pako1/dist/pako.min.js"),
  });
  console.log(
    JSON.stringify({ ...report, nodeDigests: await node.checkNodeStreams(entries.library, streams, gzipStreams) }),
  );
});
