/** Two items that give the same key are taken for the same thing. An item without a key does not take part. */
export type Likeness<Item> = (item: Item) => string | undefined;

/** Gives each item of `now` at most one of `before`, and each of those away once. Earlier likenesses go first. */
export function pairUp<Item, Now extends Item, Before extends Item>(
  now: readonly Now[],
  before: readonly Before[],
  likenesses: readonly Likeness<Item>[],
): Map<Now, Before> {
  const pairs = new Map<Now, Before>();
  const free = new Set(before);
  for (const keyOf of likenesses) {
    const byKey = new Map<string | undefined, Before[]>();
    for (const item of free) {
      const key = keyOf(item);
      if (key !== undefined && !byKey.get(key)?.push(item)) byKey.set(key, [item]);
    }
    for (const item of now) {
      const partner = pairs.has(item) ? undefined : byKey.get(keyOf(item))?.shift();
      if (partner === undefined) continue;
      pairs.set(item, partner);
      free.delete(partner);
    }
  }
  return pairs;
}
