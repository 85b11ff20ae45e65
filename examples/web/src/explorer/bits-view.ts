import { symbolLabel } from "@huffpack/draw";
import { byId, element } from "../dom.js";

const MAX_SYMBOLS = 500;

const bits = byId("bits", HTMLElement);
const note = byId("bits-note", HTMLElement);

/** Shows the start of the coded text, with each symbol under its code. */
export function showBits(text: string, codes: Map<string, string>): void {
  const shown: HTMLElement[] = [];
  note.textContent = text === "" ? "No bits." : "";
  for (const symbol of text) {
    if (shown.length === MAX_SYMBOLS) {
      note.textContent = `The bits of the first ${MAX_SYMBOLS} characters.`;
      break;
    }
    const code = element("code", {}, codes.get(symbol) ?? "");
    shown.push(element("span", {}, code, element("small", {}, symbolLabel(symbol))));
  }
  bits.replaceChildren(...shown);
}
