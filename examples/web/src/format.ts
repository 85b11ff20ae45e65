const SIZE_UNITS = ["kB", "MB", "GB", "TB"];
const threeDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export function formatNumber(value: number): string {
  return value.toLocaleString("en");
}

/** "1 bit", "1,024 bits". */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatSize(byteCount: number): string {
  if (byteCount < 1000) return formatCount(byteCount, "byte");
  // Rounding comes first, so that 999,999 bytes are 1 MB and not 1,000 kB.
  const rounded = Number(byteCount.toPrecision(3));
  const power = Math.min(Math.floor(Math.log10(rounded) / 3), SIZE_UNITS.length);
  return `${threeDigits.format(rounded / 1000 ** power)} ${SIZE_UNITS[power - 1]}`;
}

export function formatSpeed(bytesPerSecond: number): string {
  return `${threeDigits.format(bytesPerSecond / 1e6)} MB/s`;
}

export function formatShare(part: number, whole: number): string {
  return (part / whole).toLocaleString("en", { style: "percent", maximumFractionDigits: 1 });
}
