import { defaultBackend } from "@huffpack/wasm";
import { byId } from "../dom.js";
import type { BackendName, Settings } from "../worker/protocol.js";

type Format = Settings["format"];

const DEFAULT_LEVELS: Record<Format, number> = { hfp: 1, gz: 6, zip: 6 };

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
    format: values.get("format") as Format,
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

/** The levels mean other things in each format, so each starts from its own default. */
function showLevelsOf(format: Format): void {
  byId("level", HTMLInputElement).value = String(DEFAULT_LEVELS[format]);
  for (const hint of byId("level-hint", HTMLElement).children) {
    hint.toggleAttribute("hidden", hint.getAttribute("data-format") !== format);
  }
}

function offerOnlyJs(): void {
  byId("backend-wasm", HTMLInputElement).disabled = true;
  byId("backend-js", HTMLInputElement).checked = true;
  byId("no-wasm", HTMLElement).hidden = false;
}
