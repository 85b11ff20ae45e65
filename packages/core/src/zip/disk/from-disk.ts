import type { FormatRules } from "../../archive/disk/walk.js";
import { startsWithDrive } from "../../archive/new-entries.js";
import { isText } from "../../disk/paths.js";
import { MIMETYPE } from "../format/records.js";

export const ZIP_RULES: FormatRules = {
  documentMark: MIMETYPE,
  keepsHardLinks: false,
  faultOfName(name) {
    if (!isText(name)) return "has a name that is not UTF-8";
    if (name.includes("\\")) return "has a backslash, which zip readers take for a slash";
    return startsWithDrive(name) ? "is the name of a drive, which zip readers drop" : undefined;
  },
};
