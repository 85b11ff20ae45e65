import { byId } from "../dom.js";
import { sampleFile } from "./sample-file.js";

/** Calls `choose` with each file that is picked or dropped, or with the sample. Of several, it takes the first. */
export function onFileChosen(choose: (file: File) => void): void {
  const input = byId("file", HTMLInputElement);
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    // Otherwise picking the same file again would not count as a change.
    input.value = "";
    if (file) choose(file);
  });
  byId("sample", HTMLButtonElement).addEventListener("click", () => choose(sampleFile()));

  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    showDragging(true);
  });
  document.addEventListener("dragleave", () => showDragging(false));
  document.addEventListener("drop", (event) => {
    showDragging(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    choose(file);
  });
}

function showDragging(isDragging: boolean): void {
  document.body.classList.toggle("dragging", isDragging);
}
