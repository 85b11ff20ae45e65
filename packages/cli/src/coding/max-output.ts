import type { CodingOptions } from "../arguments/coding-options.js";

export function checkMaxOutput(size: number, { maxOutput = Number.POSITIVE_INFINITY }: CodingOptions): void {
  if (size > maxOutput) throw new Error(`the data decodes to more than the limit of ${maxOutput} bytes`);
}
