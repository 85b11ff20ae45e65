// Lengths and distances are written as a class, which has a code, and extra bits that pick a number within the class.
// Small numbers have a class each. Above those, each power of two is cut into 2 ** classBits classes.

export function classOf(value: number, classBits: number): number {
  const extraBits = 31 - classBits - Math.clz32(value | (1 << classBits));
  return (extraBits << classBits) + (value >> extraBits);
}

export function extraBitsOf(numberClass: number, classBits: number): number {
  return Math.max(0, (numberClass >> classBits) - 1);
}

export function leastOf(numberClass: number, classBits: number): number {
  const extraBits = extraBitsOf(numberClass, classBits);
  return (numberClass - (extraBits << classBits)) << extraBits;
}
