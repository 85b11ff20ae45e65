// An archive's entries, in the comparison's place. Only one page of them is in the document, however many there are.
import { byId, element } from "../dom.js";
import { printable } from "../file-names.js";
import { formatNumber, formatSize } from "../format.js";
import type { ListedEntry } from "../worker/protocol.js";

const PAGE_ENTRIES = 100;
const timeFormat = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short", hourCycle: "h23" });

const listing = byId("listing", HTMLElement);
const comparison = byId("side-by-side", HTMLElement);
const filter = byId("entry-filter", HTMLInputElement);
const pane = byId("entry-pane", HTMLElement);
const body = byId("entries", HTMLTableSectionElement);
const range = byId("entry-range", HTMLElement);
const previous = byId("previous-entries", HTMLButtonElement);
const next = byId("next-entries", HTMLButtonElement);

let entries: ListedEntry[] = [];
let matches: ListedEntry[] = [];
let pageStart = 0;
let save: (entry: ListedEntry) => void;

export function startListing(onSave: (entry: ListedEntry) => void): void {
  save = onSave;
  filter.addEventListener("input", showMatches);
  previous.addEventListener("click", () => turnPage(-PAGE_ENTRIES));
  next.addEventListener("click", () => turnPage(PAGE_ENTRIES));
}

export function showListing(listed: ListedEntry[]): void {
  entries = listed;
  filter.value = "";
  listing.hidden = listed.length === 0;
  comparison.hidden = !listing.hidden;
  showMatches();
}

export function hideListing(): void {
  showListing([]);
}

function showMatches(): void {
  const wanted = folded(filter.value);
  matches = wanted === "" ? entries : entries.filter(({ name }) => folded(name).includes(wanted));
  pageStart = 0;
  render();
}

/** macOS stores an accent apart from its letter, and a keyboard gives the two as one. */
function folded(text: string): string {
  return text.normalize().toLowerCase();
}

function canTurn(step: number): boolean {
  return pageStart + step >= 0 && pageStart + step < matches.length;
}

function turnPage(step: number): void {
  if (!canTurn(step)) return;
  pageStart += step;
  render();
}

function render(): void {
  const page = matches.slice(pageStart, pageStart + PAGE_ENTRIES);
  body.replaceChildren(...page.map(row));
  pane.scrollTop = 0;
  const [first, last, count] = [pageStart + 1, pageStart + page.length, matches.length].map(formatNumber);
  range.textContent = page.length === 0 ? "No name matches." : `Showing ${first} to ${last} of ${count}.`;
  previous.hidden = next.hidden = matches.length <= PAGE_ENTRIES;
  // A button that is really disabled would drop the keyboard's focus.
  previous.ariaDisabled = String(!canTurn(-PAGE_ENTRIES));
  next.ariaDisabled = String(!canTurn(PAGE_ENTRIES));
}

function row(entry: ListedEntry): HTMLElement {
  const { kind, size, mtime, isEncrypted } = entry;
  const name = printable(entry.name);
  const remark = isEncrypted ? [" ", element("small", {}, "encrypted")] : [];
  const saver = element("button", { type: "button", className: "button", ariaLabel: `Save ${name}` }, "Save");
  saver.addEventListener("click", () => save(entry));
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, name, ...remark),
    kind === "file"
      ? element("td", {}, formatSize(size))
      : element("td", { className: "hint" }, kind === "other" ? "device" : kind),
    element("td", { className: "hint" }, timeFormat.format(mtime)),
    element("td", {}, kind === "file" ? saver : ""),
  );
}
