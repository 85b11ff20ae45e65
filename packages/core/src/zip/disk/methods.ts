// A program that reads from disk is not sent to a browser, so it has every method without asking.
import { zstdZipMethod } from "../../zstd/bare.js";
import type { ReadSettings } from "../api/read-options.js";

export function withAllMethods(settings: ReadSettings, maxWindowBytes?: number): ReadSettings {
  return { ...settings, methods: [...(settings.methods ?? []), zstdZipMethod({ maxWindowBytes })] };
}
