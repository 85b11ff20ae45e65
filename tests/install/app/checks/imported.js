// The entries that `checkLibrary` takes, by `import`.
export * as library from "huffpack";
export * as gzip from "huffpack/gzip";
export * as tar from "huffpack/tar";
export * as zip from "huffpack/zip";
export * as password from "huffpack/zip/password";
export * as zstd from "huffpack/zstd";
