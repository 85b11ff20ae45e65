import { byId } from "../dom.js";
import { isFolder, memberOf, sortedByPath, walkFolder } from "../members.js";
import type { Member } from "../worker/protocol.js";
import { sampleFile } from "./sample-file.js";

/** A folder, or several files and folders. */
export interface Collection {
  name: string;
  /** What a browser hides of it, if it has a folder. */
  leftOut: string | undefined;
  listMembers(signal: AbortSignal): Promise<Member[]>;
}

export type Chosen = File | Collection;

type Item = File | FileSystemDirectoryEntry;

const NAME_OF_SEVERAL = "files";

/** Calls `choose` with whatever is picked or dropped, or with the sample. */
export function onChosen(choose: (chosen: Chosen) => void): void {
  const folderInput = byId("folder", HTMLInputElement);
  onPicked(byId("file", HTMLInputElement), (files) => choose(chosenOf(files)));
  onPicked(folderInput, (files) =>
    choose(collectionOf(files[0].webkitRelativePath.split("/")[0], files, "links and empty folders")),
  );
  byId("choose-folder", HTMLButtonElement).addEventListener("click", () => folderInput.click());
  byId("sample", HTMLButtonElement).addEventListener("click", () => choose(sampleFile()));

  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    showDragging(true);
  });
  document.addEventListener("dragleave", () => showDragging(false));
  document.addEventListener("drop", (event) => {
    showDragging(false);
    const items = Array.from(event.dataTransfer?.items ?? []).flatMap((item): Item | [] => {
      const entry = item.webkitGetAsEntry();
      return isFolder(entry) ? entry : (item.getAsFile() ?? []);
    });
    if (items.length === 0) return;
    event.preventDefault();
    choose(chosenOf(items));
  });
}

function onPicked(input: HTMLInputElement, pick: (files: File[]) => void): void {
  input.addEventListener("change", () => {
    const files = Array.from(input.files ?? []);
    // Otherwise picking the same file again would not count as a change.
    input.value = "";
    if (files.length > 0) pick(files);
  });
}

function chosenOf(items: Item[]): Chosen {
  if (items.length > 1) return collectionOf(NAME_OF_SEVERAL, items);
  const [only] = items;
  return only instanceof File ? only : collectionOf(only.name, items);
}

function collectionOf(
  name: string,
  items: Item[],
  leftOut = items.every((item) => item instanceof File) ? undefined : "links",
): Collection {
  async function listMembers(signal: AbortSignal): Promise<Member[]> {
    const lists = items.map((item) => (item instanceof File ? [memberOf(item)] : walkFolder(item, signal)));
    return sortedByPath((await Promise.all(lists)).flat());
  }
  return { name, leftOut, listMembers };
}

function showDragging(isDragging: boolean): void {
  document.body.classList.toggle("dragging", isDragging);
}
