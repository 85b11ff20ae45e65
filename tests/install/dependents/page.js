import { attachmentOf, lines } from "./pdf.js";

globalThis.attach = async (lineCount) => [...(await attachmentOf(new TextEncoder().encode(lines(lineCount))))];
