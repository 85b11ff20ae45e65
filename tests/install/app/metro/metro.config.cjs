const { writeFileSync } = require("node:fs");
const { join } = require("node:path");

const BUILT_INS = ["buffer", "stream", "crypto", "fs", "path", "url"];

function standIn(name) {
  const path = join(__dirname, `host-${name}.js`);
  writeFileSync(path, `module.exports = process.getBuiltinModule("node:${name}");`);
  return path;
}

module.exports = {
  projectRoot: join(__dirname, ".."),
  cacheStores: [],
  maxWorkers: 1,
  transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
  resolver: {
    unstable_enablePackageExports: false,
    useWatchman: false,
    // An app that uses a /node entry brings its own Node modules. Here they are those of the Node that runs the bundle.
    extraNodeModules: Object.fromEntries(BUILT_INS.map((name) => [`node:${name}`, standIn(name)])),
  },
};
