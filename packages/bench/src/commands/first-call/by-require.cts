// A whole program: it requires a library and inflates once. It loads nothing else, so that the library pays for all it needs.
const [library, packedHex] = process.argv.slice(2);
const packed = Buffer.from(packedHex, "hex");

const startMs = performance.now();
const { inflate }: { inflate(input: Uint8Array): Uint8Array } = require(library);
const output = inflate(packed);
const elapsedMs = performance.now() - startMs;

process.stdout.write(`${elapsedMs} ${Buffer.from(output).toString("hex")}`);
