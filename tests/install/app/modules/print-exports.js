// Prints the names that a specifier exports to `import` and to `require`.
import { createRequire } from "node:module";

const [specifier] = process.argv.slice(2);
const imported = Object.keys(await import(specifier)).sort();
const required = Object.keys(createRequire(import.meta.url)(specifier)).sort();
console.log(JSON.stringify({ imported, required }));
