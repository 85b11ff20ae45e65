import { expect, test } from "vitest";
import { CLEARANCE, distance, placeLabels } from "../src/charts/labels.js";

test("labels in a crowd stay clear of the dots and of each other", () => {
  const dots = Array.from({ length: 12 }, (_, index) => ({ x: index % 3, y: index * 2 }));
  const labels = placeLabels(dots);
  expect(labels).toHaveLength(dots.length);
  for (const label of labels) {
    const others = [...dots, ...labels].filter((other) => other !== label);
    expect(Math.min(...others.map((other) => distance(label, other)))).toBeGreaterThan(CLEARANCE - 0.01);
  }
});
