/** The input breaks a rule of the format. Any other error is a fault in the reference decoder. */
export class Refusal extends Error {}

export function must(holds: boolean, rule: string): asserts holds {
  if (!holds) throw new Refusal(`The format requires that ${rule}`);
}
