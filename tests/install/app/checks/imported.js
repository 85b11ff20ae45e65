// The entries that `checkLibrary` takes, by `import`.
export * as library from "huffpack";
export * as gzip from "huffpack/gzip";
export * as zip from "huffpack/zip";
export * as zstd from "huffpack/zstd";
