import { internal } from "@huffpack/core/zip/node";
import picomatch from "picomatch";

const OPTIONS = { dot: true, nonegate: true, windows: false };

/**
 * Says whether a pattern matches an entry, or any folder that it is in. One with a slash is matched against paths from
 * the top, and any other against single names. A slash at the end takes only folders.
 */
export function matcherOf(pattern: string): (name: string) => boolean {
  const bare = pattern.replace(/\/+$/, "");
  const [isPath, takesFiles] = [bare.includes("/"), bare === pattern];
  const isMatch = picomatch(bare.replace(/^\.?\//, "") || "**", OPTIONS);
  return (name) => {
    for (let start = 0, depth = 1; start < name.length; depth++) {
      // Each try reads the path from its top, so below the depth that can be extracted only the whole name is tried.
      const slash = name.indexOf("/", isPath && depth > internal.MAX_DEPTH ? name.length - 1 : start);
      const end = slash < 0 ? name.length : slash;
      if ((slash >= 0 || takesFiles) && isMatch(name.slice(isPath ? 0 : start, end))) return true;
      start = end + 1;
    }
    return false;
  };
}
