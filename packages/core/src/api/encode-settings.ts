import { jsBackend } from "../backend/js/js-backend.js";
import type { EncodeSettings } from "../format/block/encode-slice.js";
import { MAX_LEVEL } from "../format/levels.js";
import { LAYOUTS } from "../format/planes/layouts.js";
import { typeName } from "./input.js";
import { chosenBackend, type EncoderOptions } from "./options.js";

export function checkLevel(level: number): number {
  if (typeof level !== "number") throw new TypeError(`level must be a number, got ${typeName(level)}`);
  if (!Number.isInteger(level) || level < 1 || level > MAX_LEVEL) {
    throw new RangeError(`level must be a whole number from 1 to ${MAX_LEVEL}, got ${level}`);
  }
  return level;
}

/** Checks the options of any compressing call, and fills in the defaults. */
export function encodeSettings(options: EncoderOptions): EncodeSettings {
  const backend = chosenBackend(options) ?? jsBackend();
  const { level = 1, layout = "auto", checksum = true } = options;
  if (typeof layout !== "string") throw new TypeError(`layout must be a string, got ${typeName(layout)}`);
  if (!LAYOUTS.includes(layout)) throw new RangeError(`layout must be one of ${LAYOUTS.join(", ")}, got ${layout}`);
  if (typeof checksum !== "boolean") throw new TypeError(`checksum must be a boolean, got ${typeName(checksum)}`);
  return { backend, level: checkLevel(level), layout, checksum };
}
