const { join } = require("node:path");

module.exports = {
  projectRoot: join(__dirname, ".."),
  cacheStores: [],
  maxWorkers: 1,
  transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
  resolver: {
    unstable_enablePackageExports: false,
    useWatchman: false,
    // An app that uses a /node entry brings its own Node streams. Here they are those of the Node that runs the bundle.
    extraNodeModules: {
      "node:buffer": join(__dirname, "host-buffer.js"),
      "node:stream": join(__dirname, "host-stream.js"),
    },
  },
};
