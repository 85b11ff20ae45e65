import { defaultBackend } from "@huffpack/wasm";
import { byId } from "../dom.js";
import type { BackendName, Settings } from "../worker/protocol.js";

const form = byId("settings", HTMLFormElement);

export function startSettings(onChange: () => void): void {
  if (defaultBackend().name !== "wasm") offerOnlyJs();
  form.addEventListener("change", onChange);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    byId("level-value", HTMLElement).textContent = String(readSettings().level);
  });
}

export function readSettings(): Settings {
  const values = new FormData(form);
  return {
    action: values.get("action") as Settings["action"],
    backend: values.get("backend") as BackendName,
    level: Number(values.get("level")),
  };
}

function offerOnlyJs(): void {
  byId("backend-wasm", HTMLInputElement).disabled = true;
  byId("backend-js", HTMLInputElement).checked = true;
  byId("no-wasm", HTMLElement).hidden = false;
}
