import type { BadgeOptions } from "../../../types/harness";
import { descriptionsOf, stateOf } from "../backend";
import { accounts } from "./users";

const badges = descriptionsOf<number, Required<BadgeOptions>>(accounts);
/** By user, and then by badge: when it was awarded, in Unix seconds. */
const awards = stateOf<number, Map<number, number>>(accounts);

export function badgeOf(id: number): Required<BadgeOptions> {
  const plain = { name: `Badge ${id}`, description: "", iconId: 0, isEnabled: true };
  return badges.get(id) ?? { ...plain, exists: id > 0 };
}

export function describeBadge(id: number, options: BadgeOptions): void {
  badges.set(id, { ...badgeOf(id), ...options });
}

export function awardsOf(userId: number): Map<number, number> {
  const found = awards.get(userId) ?? new Map<number, number>();
  awards.set(userId, found);
  return found;
}
