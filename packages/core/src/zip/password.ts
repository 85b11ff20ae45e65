// Passwords for zip archives, on any runtime. docs/api-zip.md describes this entry.
export { zipPassword } from "./ciphers/portable.js";
export type { ZipPassword } from "./format/encryption.js";
