/** The regions of a map, in order: each constant NAME that has a NAME_BYTES, or the same in another unit. */
export function regionsOf(map, unit = "BYTES") {
  return Object.keys(map)
    .filter((name) => `${name}_${unit}` in map)
    .map((name) => ({ name, start: map[name], end: map[name] + map[`${name}_${unit}`] }))
    .sort((first, second) => first.start - second.start || first.end - second.end);
}

/** Names each pair of regions that share an address, and each region that passes `limit`. */
export function overlapsIn(regions, limit) {
  return regions.flatMap(({ name, end }, index) => [
    ...regions.flatMap((later, other) => (other > index && later.start < end ? [`${name} and ${later.name}`] : [])),
    ...(end > limit ? [`${name} and the end`] : []),
  ]);
}
