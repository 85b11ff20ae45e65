export interface Point {
  x: number;
  y: number;
}

/** The distance between centres at which one-digit labels and dots stay clear of each other. */
export const CLEARANCE = 13;
const ANGLES = 16;

/** Gives each dot the nearest spot for its label that is clear of every dot and every other label. */
export function placeLabels(dots: Point[]): Point[] {
  const labels: Point[] = [];
  for (const dot of dots) labels.push(nearestClearSpot(dot, [...dots.filter((other) => other !== dot), ...labels]));
  return labels;
}

export function distance(from: Point, to: Point): number {
  return Math.hypot(from.x - to.x, from.y - to.y);
}

/** Of the spots at one distance, the roomiest is the one least likely to be read as another dot's label. */
function nearestClearSpot(dot: Point, obstacles: Point[]): Point {
  const roomAt = (spot: Point): number => Math.min(...obstacles.map((obstacle) => distance(spot, obstacle)));
  for (let radius = CLEARANCE; ; radius += CLEARANCE / 2) {
    const spots = Array.from({ length: ANGLES }, (_, step) => {
      const angle = (2 * Math.PI * step) / ANGLES;
      return { x: dot.x + radius * Math.cos(angle), y: dot.y + radius * Math.sin(angle) };
    });
    const roomiest = spots.reduce((best, spot) => (roomAt(spot) > roomAt(best) ? spot : best));
    if (roomAt(roomiest) >= CLEARANCE) return roomiest;
  }
}
