import { defaultBackend } from "@huffpack/wasm";
import { type FileFormat, FORMATS } from "@huffpack/wasm/formats";
import { byId } from "../dom.js";
import type { BackendName, Settings } from "../worker/protocol.js";

const form = byId("settings", HTMLFormElement);

export function startSettings(onChange: () => void): void {
  if (defaultBackend().name !== "wasm") offerOnlyJs();
  form.addEventListener("change", onChange);
  form.addEventListener("submit", (event) => event.preventDefault());
  // This comes before the change that starts a job.
  form.addEventListener("input", ({ target }) => {
    if ((target as HTMLInputElement).name === "format") showLevelsOf(readSettings().format);
    byId("level-value", HTMLElement).textContent = String(readSettings().level);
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

/** Sets the format as a user would, but starts no job. */
export function switchToZip(): void {
  const choice = byId("format-zip", HTMLInputElement);
  if (choice.checked) return;
  choice.checked = true;
  choice.dispatchEvent(new Event("input", { bubbles: true }));
}

/** The levels mean other things in each format, so each starts from its own default, or from one that its hint names. */
function showLevelsOf({ name, levels }: FileFormat): void {
  const slider = byId("level", HTMLInputElement);
  slider.max = String(levels.highest);
  for (const hint of byId("level-hint", HTMLElement).children) {
    const isChosen = hint.getAttribute("data-format") === name;
    hint.toggleAttribute("hidden", !isChosen);
    if (isChosen) slider.value = hint.getAttribute("data-level") ?? String(levels.forFiles);
  }
}

function offerOnlyJs(): void {
  byId("backend-wasm", HTMLInputElement).disabled = true;
  byId("backend-js", HTMLInputElement).checked = true;
  byId("no-wasm", HTMLElement).hidden = false;
}
