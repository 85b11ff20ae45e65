const ROW_COUNT = 60_000;
const SENSORS = ["attic", "cellar", "garden", "kitchen", "porch"];

/** About 2 MB of made-up sensor readings as CSV, the same every time. */
export function sampleFile(): File {
  let state = 1;
  // The Park-Miller generator.
  const randomBelow = (limit: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  const rows = ["time,sensor,celsius,humidity,pressure"];
  for (let row = 0; row < ROW_COUNT; row++) {
    const time = 1_700_000_000 + 60 * row + randomBelow(60);
    const sensor = SENSORS[randomBelow(SENSORS.length)];
    rows.push([time, sensor, randomBelow(3000) / 100, 30 + randomBelow(60), 980 + randomBelow(50)].join(","));
  }
  return new File([`${rows.join("\n")}\n`], "sample-readings.csv");
}
