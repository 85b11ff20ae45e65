// tar archives to and from folders on a disk, in any wrapping. docs/api-tar.md describes this entry.
export { type ExtractTarOptions, extractTar } from "./disk/extract-tar.js";
export { type TarFolderOptions, tarFolder } from "./disk/tar-folder.js";
