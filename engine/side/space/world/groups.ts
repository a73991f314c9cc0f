// Collision groups. They are a hidden property of Workspace, and so reach clients.
import { log } from "../../../kernel/output";
import type { Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { storeProperty } from "../../tree/values";

export const GROUPS = "CollisionGroupList";
export const MOST_GROUPS = 32;

export interface Group {
  readonly name: string;
  readonly id: number;
  /** Has a bit for each id that it collides with. */
  readonly mask: number;
}

export const ALL_GROUPS = 0xffffffff;

const ONLY_DEFAULT: ReadonlyArray<Group> = [{ name: "Default", id: 0, mask: ALL_GROUPS }];

let workspace: Node | undefined;
let saved: ReadonlyArray<Group> | undefined;

/** Those made in Studio. A version and a count lead, and each has its id, a type, a mask and a name. */
function readSaved(data: string): Group[] {
  const groups: Group[] = [];
  let offset = 3;
  for (const _ of $range(1, data.byte(2)[0])) {
    const [id, mask, name, following] = string.unpack("<BxI4s1", data, offset) as LuaTuple<
      [number, number, string, number]
    >;
    if (id < MOST_GROUPS) groups.push({ id, mask, name });
    offset = following;
  }
  return groups.sort((a, b) => a.id < b.id);
}

function savedGroups(): ReadonlyArray<Group> {
  const data = workspace!.values?.get("CollisionGroupData") as string | undefined;
  if (data === undefined || data === "") return ONLY_DEFAULT;
  const [isRead, groups] = pcall(readSaved, data);
  if (isRead && groups[0]?.id === 0) return groups;
  log("uncaught", "Workspace.CollisionGroupData is damaged. Save the place again in Studio");
  return ONLY_DEFAULT;
}

/** Default comes first. */
export function allGroups(): ReadonlyArray<Group> {
  workspace ??= getService("Workspace")!;
  return (workspace.values?.get(GROUPS) as Group[] | undefined) ?? (saved ??= savedGroups());
}

export function setGroups(groups: Group[]): void {
  storeProperty(getService("Workspace")!, GROUPS, groups, true);
}

export function findGroup(name: unknown): Group | undefined {
  for (const group of allGroups()) if (group.name === name) return group;
  return undefined;
}

/** A name that is not registered acts as Default. */
export function groupNamed(name: unknown): Group {
  return findGroup(name) ?? allGroups()[0];
}

export function groupOf(part: Node): Group {
  return groupNamed(part.values?.get("CollisionGroup") ?? "Default");
}

export function collide(first: Group, second: Group): boolean {
  return bit32.btest(first.mask, bit32.lshift(1, second.id));
}
