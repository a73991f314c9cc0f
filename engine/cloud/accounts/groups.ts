// Groups, and the ranks of their members.
import type { GroupOptions, GroupRole } from "../../../types/harness";
import { descriptionsOf } from "../backend";
import { accounts } from "./users";

export interface Group extends Required<Omit<GroupOptions, "ownerId">> {
  ownerId?: number;
}

const OWNER_RANK = 255;
const USUAL_ROLES = [
  { name: "Member", rank: 1 },
  { name: "Admin", rank: 254 },
  { name: "Owner", rank: OWNER_RANK },
];

const groups = descriptionsOf<number, Group>(accounts);
/** By user, and then by group. */
const ranks = descriptionsOf<number, Map<number, number>>(accounts);

export function groupOf(id: number): Group {
  const plain = { name: `Group ${id}`, description: "", emblemId: 0, exists: id > 0 };
  return groups.get(id) ?? { ...plain, roles: USUAL_ROLES, allies: [], enemies: [] };
}

export function setRank(userId: number, groupId: number, rank: number): void {
  const held = ranks.get(userId) ?? new Map<number, number>();
  ranks.set(userId, held);
  if (rank > 0) held.set(groupId, rank);
  else held.delete(groupId);
}

export function describeGroup(id: number, options: GroupOptions): void {
  groups.set(id, { ...groupOf(id), ...options });
  if (options.ownerId !== undefined) setRank(options.ownerId, id, OWNER_RANK);
}

/** A rank that the group names no role for gets a plausible one. */
export function roleOf(userId: number, groupId: number): GroupRole {
  const rank = ranks.get(userId)?.get(groupId) ?? 0;
  const role = groupOf(groupId).roles.find((each) => each.rank === rank);
  return role ?? { rank, name: rank === 0 ? "Guest" : `Rank ${rank}` };
}

export function groupIdsOf(userId: number): number[] {
  return [...(ranks.get(userId) ?? new Map<number, number>())].map(([id]) => id).sort();
}
