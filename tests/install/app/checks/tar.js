import { text } from "./samples.js";
import { check, checkSame, digest, failureOf } from "./tools.js";

/** Writes an archive in both ways, and reads it in both. */
export async function checkTar({ tar, tarStream, untar, untarStream }) {
  const archive = tar({ "café/text": text, note: "a note" });
  checkSame(untar(archive).get("café/text"), text, "untar");
  const files = new Map();
  for await (const entry of untarStream(tarStream({ "café/text": new Blob([text]), note: "a note" })))
    files.set(entry.name, await entry.bytes());
  checkSame(tar(files), archive, "what tarStream and untarStream give");
  const error = await failureOf(Promise.resolve(archive.subarray(0, 999)).then(untar));
  check(error?.code === "TRUNCATED", "a cut tar archive is refused");
  return { tar: await digest(archive) };
}

/** Takes an archive to a new folder in the current one, and back. */
export async function checkTarOnDisk({ tar }, { extractTar, tarFolder }, fs) {
  const folder = `extracted-${Math.random()}`;
  await extractTar(
    tar([["café/text", text], { name: "same", kind: "hardlink", data: "café/text" }]),
    `${folder}/first`,
  );
  await tarFolder(`${folder}/first`, `${folder}/packed.tgz`);
  await extractTar(`${folder}/packed.tgz`, `${folder}/second`);
  checkSame(fs.readFileSync(`${folder}/second/same`), text, "tarFolder and extractTar");
  fs.rmSync(folder, { recursive: true });
}
