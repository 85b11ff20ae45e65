// zip archives to and from folders on a disk. docs/api-zip.md describes this entry.
export { type ExtractOptions, extractZip } from "./disk/extract-zip.js";
export { zipPassword } from "./disk/password.js";
export { type ZipFolderOptions, zipFolder } from "./disk/zip-folder.js";
