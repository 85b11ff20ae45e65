import type { StatedName, ZipEntryInfo } from "../format/read-headers.js";
import type { Header } from "../format/records.js";

/** An entry as it stands in an archive, which is all that copying it takes. */
export interface StoredEntry {
  readonly header: Header;
  readonly info: ZipEntryInfo;
  readonly stated: StatedName;
  /** Whether a later entry of its archive has the same name. */
  readonly isSuperseded: boolean;
  /** Its comment, which is read as its name is. */
  commentText(): string;
  /** Its contents, verified. */
  pieces(): AsyncIterable<Uint8Array>;
  /** Its data, undecoded. */
  chunks(): AsyncIterable<Uint8Array>;
}

/** Where an entry of `openZip` keeps that. It is registered, so that the CommonJS and ES module builds share it. */
export const STORED_ENTRY: unique symbol = /* @__PURE__ */ Symbol.for("huffpack.zipEntry");
