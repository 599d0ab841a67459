/** Copies of a value share a number, so that a test of one teaches about all. 0 is no identity. */

let lastIdentity = 0;

export function newIdentity(): number {
  // Small integers are cheap, and no function lives to see the count come round.
  lastIdentity = (lastIdentity % 2 ** 30) + 1;
  return lastIdentity;
}

/** The identities after one join: values that are copies of each other on both sides stay so. */
export class Identities {
  /** By the identity on one side: that on the other and the joined one, in turn. */
  private pairs: Map<number, number[]> | undefined;

  of(a: number, b: number): number {
    if (!a || !b) return newIdentity();
    this.pairs ??= new Map();
    const known = this.pairs.get(a);
    for (let at = 0; known && at < known.length; at += 2) if (known[at] === b) return known[at + 1] as number;
    const id = newIdentity();
    if (known) known.push(b, id);
    else this.pairs.set(a, [b, id]);
    return id;
  }
}
