import { PDFDocument, PDFName } from "pdf-lib";

export const lines = (count) => Array.from({ length: count }, (_, line) => `line ${(line * line) % 9973}\n`).join("");

/** Saves a PDF with text and an attachment, loads it again, and gives the attachment as it is stored. */
export async function attachmentOf(content) {
  const document = await PDFDocument.create();
  // The font's metrics are inflated from a plain array.
  document.addPage().drawText("hello");
  await document.attach(content, "content.txt");
  const { context } = await PDFDocument.load(await document.save());
  const isAttachment = ([, { dict }]) => dict?.get(PDFName.of("Type")) === PDFName.of("EmbeddedFile");
  return context.enumerateIndirectObjects().find(isAttachment)[1].contents;
}
