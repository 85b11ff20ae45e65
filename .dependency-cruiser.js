// The layers of core and of the command. A folder may import only from those that come later in its list, and those in
// one string not from each other. docs/architecture.md explains the layers.
const LAYERS = {
  "core/src": [
    "formats",
    "tar",
    "zip",
    "hfp|gzip|zstd|classic|explain",
    "archive|dictionary",
    "disk",
    "streams|matches",
    "huffman",
    "arguments",
  ],
  "core/src/hfp": ["recover", "api", "encoder", "format", "backend"],
  "core/src/gzip": ["api", "encoder", "format", "backend"],
  "core/src/zstd": ["api", "encoder", "format", "backend"],
  "core/src/zip": ["disk", "ciphers", "api", "format"],
  "core/src/tar": ["disk", "api", "format"],
  "cli/src": ["arguments", "commands", "bench|explain", "formats", "threads", "coding", "files", "terminal"],
};

const layerRules = Object.entries(LAYERS).flatMap(([folder, layers]) =>
  layers.map((layer, index) => ({
    name: "imports-point-down",
    from: { path: `^packages/${folder}/(${layer})/` },
    to: { path: `^packages/${folder}/(${layers.slice(0, index + 1).join("|")})/`, pathNot: `^packages/${folder}/$1/` },
  })),
);

const otherRules = [
  {
    name: "no-cycles",
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only", "dynamic-import"] } },
  },
  {
    name: "zip-names-codecs-once",
    from: { path: "core/src/zip/", pathNot: "methods.ts" },
    to: { path: "core/src/(gzip|zstd|hfp)/" },
  },
  {
    name: "zip-sees-bare-codecs",
    from: { path: "core/src/zip/" },
    to: { path: "core/src/(gzip|zstd|hfp)/", pathNot: "bare.ts" },
  },
  {
    name: "tar-names-other-formats-once",
    from: { path: "core/src/tar/", pathNot: "wrappings.ts" },
    to: { path: "core/src/(gzip|zstd|hfp|zip)/" },
  },
  {
    name: "commands-know-no-format",
    from: { path: "cli/src/(commands|arguments)/" },
    to: { path: "(core/src|cli/src/formats)/(gzip|gz|zstd|zst|zip|tar|hfp)/" },
  },
  {
    name: "views-not-addresses",
    from: { path: "core/src/hfp/(?!backend/)" },
    to: { path: "hfp/backend/addresses.ts" },
  },
];

export default {
  forbidden: [...layerRules, ...otherRules].map((rule) => ({ ...rule, severity: "error" })),
  options: {
    parser: "swc",
    doNotFollow: "node_modules|generated",
    exclude: "node_modules",
    webpackConfig: { fileName: "scripts/source-folders.js" },
  },
};
