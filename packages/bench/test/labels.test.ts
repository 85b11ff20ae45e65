import { expect, test } from "vitest";
import { placeLabels } from "../src/charts/labels.js";

/** A digit is about this many pixels high, so centres that are closer overlap. */
const LABEL_PIXELS = 12;
const gap = (from, to) => Math.hypot(from.x - to.x, from.y - to.y);

test("labels in a crowd stay clear of the dots and of each other", () => {
  const dots = Array.from({ length: 12 }, (_, index) => ({ x: index % 3, y: index * 2 }));
  const labels = placeLabels(dots);
  expect(labels).toHaveLength(dots.length);
  for (const label of labels) {
    const others = [...dots, ...labels].filter((other) => other !== label);
    expect(Math.min(...others.map((other) => gap(label, other)))).toBeGreaterThan(LABEL_PIXELS);
  }
});

test("where there is room, a label stays beside its own dot", () => {
  const dots = [0, 100, 200].map((x) => ({ x, y: 0 }));
  for (const [index, label] of placeLabels(dots).entries())
    expect(gap(label, dots[index])).toBeLessThan(1.5 * LABEL_PIXELS);
});
