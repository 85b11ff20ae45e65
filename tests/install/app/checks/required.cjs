// The entries that `checkLibrary` takes, by `require`.
module.exports = {
  library: require("huffpack"),
  gzip: require("huffpack/gzip"),
  zip: require("huffpack/zip"),
  zstd: require("huffpack/zstd"),
};
