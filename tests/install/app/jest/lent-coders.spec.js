// Many projects lend jsdom the text coders of Node, whose arrays are of another realm.
const { TextDecoder, TextEncoder } = require("node:util");
Object.assign(globalThis, { TextDecoder, TextEncoder });

const TEXT = "café, 日本語 and 🙂 ".repeat(50);

test("the library takes and gives text", () => {
  const { compress, decompressText } = require("huffpack");
  expect(decompressText(Buffer.from(compress(TEXT)))).toBe(TEXT);
});

test("so does the stand-in for pako", () => {
  const pako = require("@huffpack/pako");
  expect(pako.inflate(Buffer.from(pako.deflate(TEXT)), { to: "string" })).toBe(TEXT);
  expect(require("@huffpack/pako/lib/utils/strings").buf2string(Buffer.from(TEXT))).toBe(TEXT);
});
