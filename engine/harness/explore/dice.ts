// The bots' random choices.

export function pick<Item extends defined>(random: Random, items: ReadonlyArray<Item>): Item {
  return items[random.NextInteger(0, items.size() - 1)];
}

export function chance(random: Random, share: number): boolean {
  return random.NextNumber() < share;
}

/** Nothing if no item has any weight. */
export function pickByWeight<Item extends { weight: number }>(
  random: Random,
  items: ReadonlyArray<Item>,
): Item | undefined {
  let left = random.NextNumber() * items.reduce((sum, { weight }) => sum + weight, 0);
  return items.find(({ weight }) => (left -= weight) < 0);
}
