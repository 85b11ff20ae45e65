// Says whether a deep path of a stand-in runs on WebAssembly.
const { deflate } = require("@huffpack/pako/lib/deflate");
const { inflate } = require("@huffpack/pako1/lib/inflate.js");

let instances = 0;
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(target, words) {
    const instance = new target(...words);
    instances++;
    return instance;
  },
});

export default { fetch: () => Response.json([inflate(deflate("text"), { to: "string" }), instances]) };
