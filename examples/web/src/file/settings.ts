import { defaultBackend } from "@huffpack/wasm";
import { type FileFormat, FORMATS } from "@huffpack/wasm/formats";
import { byId } from "../dom.js";
import type { BackendName, Settings } from "../worker/protocol.js";

const form = byId("settings", HTMLFormElement);
const slider = byId("level", HTMLInputElement);

/** What was set before the page itself switched to zip. */
let ownChoice: Settings | undefined;

export function startSettings(onChange: () => void): void {
  if (defaultBackend().name !== "wasm") offerOnlyJs();
  form.addEventListener("change", onChange);
  form.addEventListener("submit", (event) => event.preventDefault());
  // This comes before the change that starts a job.
  form.addEventListener("input", ({ target }) => {
    if ((target as HTMLInputElement).name === "format") setFormat(readSettings().format.name);
    showLevel();
  });
}

export function readSettings(): Settings {
  const values = new FormData(form);
  return {
    action: values.get("action") as Settings["action"],
    format: FORMATS.find(({ name }) => name === values.get("format")) as FileFormat,
    backend: values.get("backend") as BackendName,
    level: Number(values.get("level")),
  };
}

/** Switches to zip for several files, and back for the next single one. It starts no job. */
export function suitFormatTo(input: "one file" | "several"): void {
  const current = readSettings();
  if (input === "several" && !current.format.isArchive) {
    setFormat("zip");
    ownChoice = current;
  } else if (input === "one file" && ownChoice !== undefined) {
    setFormat(ownChoice.format.name, ownChoice.level);
  }
}

function setFormat(name: string, level?: number): void {
  (form.elements.namedItem("format") as RadioNodeList).value = name;
  ownChoice = undefined;
  showLevelsOf(readSettings().format);
  if (level !== undefined) slider.value = String(level);
  showLevel();
}

function showLevel(): void {
  byId("level-value", HTMLElement).textContent = slider.value;
}

/** The levels mean other things in each format, so each starts from its own default, or from one that its hint names. */
function showLevelsOf({ name, levels }: FileFormat): void {
  slider.max = String(levels?.highest);
  for (const hint of byId("level-hint", HTMLElement).children) {
    const isChosen = hint.getAttribute("data-format") === name;
    hint.toggleAttribute("hidden", !isChosen);
    if (isChosen) slider.value = hint.getAttribute("data-level") ?? String(levels?.forFiles);
  }
}

function offerOnlyJs(): void {
  byId("backend-wasm", HTMLInputElement).disabled = true;
  byId("backend-js", HTMLInputElement).checked = true;
  byId("no-wasm", HTMLElement).hidden = false;
}
