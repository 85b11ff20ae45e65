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
    for (let start = 0; start < name.length; ) {
      const slash = name.indexOf("/", start);
      const end = slash < 0 ? name.length : slash;
      if ((slash >= 0 || takesFiles) && isMatch(name.slice(isPath ? 0 : start, end))) return true;
      start = end + 1;
    }
    return false;
  };
}
