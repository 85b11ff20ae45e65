// The entries that `checkLibrary` takes, by `require`.
module.exports = {
  library: require("huffpack"),
  gzip: require("huffpack/gzip"),
  tar: require("huffpack/tar"),
  password: require("huffpack/zip/password"),
  zip: require("huffpack/zip"),
  zstd: require("huffpack/zstd"),
};
