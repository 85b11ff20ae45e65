import { text } from "./samples.js";
import { check, checkSame, digest, failureOf, joinBytes } from "./tools.js";

/** Writes an archive in both ways, and reads it in all three. */
export async function checkZip({ openZip, unzip, unzipStream, zip, zipStream }, { zipPassword }) {
  const long = joinBytes([text, text]);
  const archive = zip({ "café/text": text, note: "a note" });
  checkSame(unzip(archive).get("café/text"), text, "unzip");

  const { entries, get } = await openZip(new Blob([archive]));
  check((await get("note").text()) === "a note", "openZip reads a Blob");
  const edited = await new Response(zipStream([...entries, { name: "long", data: new Blob([long]).stream() }])).blob();
  const files = new Map();
  for await (const entry of unzipStream(edited.stream())) files.set(entry.name, await entry.bytes());
  check([...files.keys()].join() === "café/text,note,long", "unzipStream gives every entry");
  checkSame(files.get("long"), long, "a streamed entry");

  const password = zipPassword("pässword");
  checkSame(unzip(zip({ text }, { password }), { password }).get("text"), text, "an encrypted entry");

  const error = await failureOf(openZip(archive.subarray(0, 999)));
  check(error?.code === "TRUNCATED", "a cut archive is refused");
  return { zip: await digest(archive), zipStream: await digest(await edited.arrayBuffer()) };
}
