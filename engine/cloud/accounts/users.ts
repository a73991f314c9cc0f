// Roblox's users, and who is friends with whom.
import type { UserOptions } from "../../../types/harness";
import { createBackend, descriptionsOf, stateOf } from "../backend";
import { presentUsers, type Visit, visitOf } from "../presence";

export interface Account extends Required<Omit<UserOptions, "accountAge">> {
  id: number;
  accountAge?: number;
}

export const accounts = createBackend();

const described = descriptionsOf<number, UserOptions>(accounts);
/** What joining and buying have changed since. */
const changed = stateOf<number, UserOptions>(accounts);
const friends = descriptionsOf<number, Set<number>>(accounts);

/** Those who have played the game. */
export const visitors = new Set<number>();

export function noteVisitor({ userId, player }: Visit): void {
  changeUser(userId, { name: player.Name, displayName: player.DisplayName });
  visitors.add(userId);
}

accounts.onClear.push(() => {
  visitors.clear();
  for (const userId of presentUsers()) noteVisitor(visitOf(userId)!);
});

export function userOf(id: number): Account {
  const known = { ...described.get(id), ...changed.get(id) };
  const name = known.name ?? `Player${id}`;
  return {
    id,
    name,
    displayName: name,
    exists: id > 0,
    localeId: "en-us",
    country: "US",
    isPremium: false,
    hasRobloxSubscription: false,
    hasVerifiedBadge: false,
    isVerified: false,
    canChat: true,
    priceLevel: 1000,
    policy: {},
    avatar: {},
    ...known,
  };
}

export function changeUser(id: number, changes: UserOptions): void {
  changed.set(id, { ...changed.get(id), ...changes });
}

export function describeUser(id: number, options: UserOptions): void {
  described.set(id, { ...described.get(id), ...options });
  changeUser(id, options);
}

/** The name and display name that a test has given a user. */
export function describedNames(id: number): Pick<UserOptions, "name" | "displayName"> {
  return described.get(id) ?? {};
}

export function userNamed(name: string): Account | undefined {
  const candidates = [...changed, ...described].map(([id]) => id).sort();
  const numbered = tonumber(name.lower().match("^player(%d+)$")[0]);
  if (numbered !== undefined) candidates.push(numbered);
  return candidates.map(userOf).find((user) => user.exists && user.name.lower() === name.lower());
}

export function friendsOf(id: number): number[] {
  return [...(friends.get(id) ?? new Set<number>())].sort();
}

export function areFriends(id: number, otherId: number): boolean {
  return friends.get(id)?.has(otherId) === true;
}

export function setFriend(id: number, otherId: number, isSo: boolean): void {
  const others = friends.get(id) ?? new Set();
  friends.set(id, others);
  if (isSo) others.add(otherId);
  else others.delete(otherId);
}
