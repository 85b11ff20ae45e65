import { text } from "./samples.js";
import { check, checkSame, failureOf } from "./tools.js";

/** Takes an archive to a new folder in the current one, and back. */
export async function checkZipOnDisk({ unzip, zip }, { extractZip, zipFolder }, fs) {
  const folder = `extracted-${Math.random()}`;
  const archive = zip([
    { name: "café/text", data: text },
    { name: "link", kind: "link", data: "café/text" },
  ]);
  // Windows allows an ordinary user no links, so there one becomes a file that holds its target.
  const linked = globalThis.process?.platform === "win32" ? new TextEncoder().encode("café/text") : text;
  await extractZip(archive, folder);
  check((await failureOf(extractZip(archive, folder)))?.code === "EEXIST", "extractZip keeps what is there");
  await extractZip(archive, folder, { overwrite: true });
  checkSame(fs.readFileSync(`${folder}/link`), linked, "extractZip");
  await zipFolder(folder, `${folder}.zip`);
  checkSame(unzip(fs.readFileSync(`${folder}.zip`)).get("café/text"), text, "zipFolder");
  await zipFolder(folder, `${folder}.zip`, { password: "pässword" });
  await extractZip(`${folder}.zip`, folder, { password: "pässword", overwrite: true });
  checkSame(fs.readFileSync(`${folder}/link`), linked, "an encrypted folder");
  for (const path of [folder, `${folder}.zip`]) fs.rmSync(path, { recursive: true });
}
