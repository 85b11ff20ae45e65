// An archive may state any name at all. What a reader hands out is a relative path that cannot lead out of a folder.
import { isWindows } from "../host.js";

/** Most names have no drive, and no step that is empty or only one or two dots. */
const NEEDS_CLEANING = /^[a-z]:\/|(^|\/)(\.{0,2}\/|\.\.?$)/i;

export function stepsOf(path: string): string[] {
  return path.split("/").filter((step) => step !== "" && step !== ".");
}

/**
 * Where a stated name leads from the top, without a slash at either end. A root or a drive counts as the top. So does
 * all that lies above it, but then the name `climbsOut`.
 */
export function cleanPath(stated: string): [path: string, climbsOut: boolean] {
  if (!NEEDS_CLEANING.test(stated)) return [stated.endsWith("/") ? stated.slice(0, -1) : stated, false];
  const steps: string[] = [];
  let climbsOut = false;
  stated.split("/").forEach((step, index, all) => {
    const isDrive = steps.length === 0 && index < all.length - 1 && /^[a-z]:$/i.test(step);
    if (step === "..") climbsOut = steps.pop() === undefined || climbsOut;
    else if (step !== "" && step !== "." && !isDrive) steps.push(step);
  });
  return [steps.join("/"), climbsOut];
}

/** The name that a reader gives an entry. */
export function cleanName(stated: string, isFolder: boolean): string {
  let [path] = cleanPath(stated);
  // To Windows, "Q: what.txt" is a file on the drive Q.
  if (path[1] === ":" && isWindows()) path = path.replace(":", "_");
  if (path === "") return isFolder ? "./" : "_";
  return isFolder && stated.endsWith("/") ? `${path}/` : path;
}
