// Stands in for node:child_process in the bundle, and loads it on first use. Commander requires that module for a
// feature that we do not use, and loading it takes a tenth as long as Node's own start.
// biome-ignore lint/style/useNodejsImportProtocol: the name with the prefix leads back to this file
module.exports = new Proxy({}, { get: (_, name) => require("child_process")[name] });
