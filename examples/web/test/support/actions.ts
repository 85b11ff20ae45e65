import { readFile } from "node:fs/promises";

export const downloadLink = (page) => page.getByRole("link", { name: "Download" });
export const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();
export const setLevel = (page, level) => page.getByLabel("Level").fill(String(level));

export function pick(page, name, bytes) {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) };
  return page.getByLabel("Choose a file").setInputFiles(file);
}

/** Drops a file of `bytes` repeated, which is put together in the page so that it can be huge. */
export async function drop(page, name, bytes, repeats = 1) {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64, repeats]) => {
      const part = new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]);
      const transfer = new DataTransfer();
      transfer.items.add(new File(Array(repeats).fill(part), name));
      return transfer;
    },
    [name, Buffer.from(bytes).toString("base64"), repeats],
  );
  await page.dispatchEvent("h1", "drop", { dataTransfer });
}

export async function download(page, activate = () => downloadLink(page).click()) {
  const [started] = await Promise.all([page.waitForEvent("download"), activate()]);
  return { name: started.suggestedFilename(), bytes: await readFile(await started.path()) };
}

/** The text of each cell of each row of a table body. */
export function rowsOf(page, selector) {
  return page.$$eval(`${selector} tr`, (rows) => rows.map((row) => Array.from(row.cells, (cell) => cell.textContent)));
}

/** Drops files and folders from the disk, as the operating system would. */
export async function dropPaths(page, files) {
  const session = await page.context().newCDPSession(page);
  const drag = { x: 100, y: 50, data: { items: [], files, dragOperationsMask: 1 } };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, ...drag });
}
