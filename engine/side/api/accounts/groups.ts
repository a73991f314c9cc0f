import type { AccountMethod, GroupRole } from "../../../../types/harness";
import { groupIdsOf, groupOf, roleOf } from "../../../cloud/accounts/groups";
import { accounts, userOf } from "../../../cloud/accounts/users";
import { visitOf } from "../../../cloud/presence";
import { thisSide } from "../../../host";
import { fail } from "../../../kernel/errors";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { localPlayer, requireSide } from "../../tree/role";
import { integerArgument, userIdArgument, userIdOf } from "../cloud/arguments";
import { pagesOfList } from "../cloud/pages";
import { recorded } from "../cloud/recorded";
import { remembered, send } from "../cloud/requests";

const PAGE_SIZE = 10;

const emblemUrl = (id: number) => `http://www.roblox.com/asset/?id=${id}`;

/** Each side remembers a user's role for as long as the user stays. */
function knownRole(method: AccountMethod, userId: number, id: number): GroupRole {
  const ask = () => send(accounts, { method, userId, id }, () => roleOf(userId, id));
  const visit = visitOf(userId, thisSide);
  return visit ? remembered(accounts, visit, `${thisSide} ${id}`, math.huge, ask) : ask();
}

function asker(method: AccountMethod, answer: (role: GroupRole) => unknown) {
  return (player: Node, group: unknown) =>
    answer(knownRole(method, userIdOf(player), integerArgument(group, 1)));
}

export const methods: Behaviour["methods"] = {
  GetRankInGroupAsync: asker("GetRankInGroupAsync", ({ rank }) => rank),
  GetRoleInGroupAsync: asker("GetRoleInGroupAsync", ({ name }) => name),
  IsInGroupAsync: asker("IsInGroupAsync", ({ rank }) => rank > 0),
};

function infoOf(id: number): object {
  const { name, description, emblemId, ownerId, roles, exists } = groupOf(id);
  if (!exists) fail("GroupService:GetGroupInfoAsync() failed because HTTP 400 (Bad Request)");
  return {
    Id: id,
    Name: name,
    Description: description,
    EmblemUrl: emblemUrl(emblemId),
    Owner: ownerId !== undefined ? { Id: ownerId, Name: userOf(ownerId).name } : undefined,
    Roles: roles.map((role) => ({ Name: role.name, Rank: role.rank })),
  };
}

function membership(userId: number, id: number): object {
  const { name, emblemId } = groupOf(id);
  const role = roleOf(userId, id);
  const emblem = { EmblemId: emblemId, EmblemUrl: emblemUrl(emblemId) };
  return {
    ...emblem,
    Id: id,
    Name: name,
    Rank: role.rank,
    Role: role.name,
    IsPrimary: false,
    IsInClan: false,
  };
}

function related(method: AccountMethod, relation: "allies" | "enemies") {
  return (_: Node, group: unknown) => {
    const id = integerArgument(group, 1);
    return pagesOfList("StandardPages", PAGE_SIZE, () =>
      send(accounts, { method, id }, () => groupOf(id)[relation].map(infoOf)),
    );
  };
}

/** The player closes the prompt, and has joined if a test gave them a rank meanwhile. */
function promptJoin(_: Node, group: unknown): Enum.GroupMembershipStatus {
  requireSide("client", "PromptJoinAsync can only be called by the client");
  const id = integerArgument(group, 1);
  const userId = userIdOf(localPlayer() ?? fail("PromptJoinAsync needs a local player"));
  if (roleOf(userId, id).rank > 0) return Enum.GroupMembershipStatus.AlreadyMember;
  const { rank } = send(accounts, { method: "PromptJoinAsync", userId, id }, () =>
    roleOf(userId, id),
  );
  accounts.answers.get(visitOf(userId, thisSide) ?? thisSide)?.delete(`${thisSide} ${id}`);
  return Enum.GroupMembershipStatus[rank > 0 ? "Joined" : "None"];
}

export const behaviours: Record<string, Behaviour> = {
  GroupService: {
    methods: {
      GetAlliesAsync: related("GetAlliesAsync", "allies"),
      GetEnemiesAsync: related("GetEnemiesAsync", "enemies"),
      GetGroupInfoAsync: (_, group) => {
        const id = integerArgument(group, 1);
        return send(accounts, { method: "GetGroupInfoAsync", id }, () => infoOf(id));
      },
      GetGroupsAsync: (_, user) => {
        const userId = userIdArgument(user, 1);
        return send(accounts, { method: "GetGroupsAsync", userId }, () =>
          groupIdsOf(userId).map((id) => membership(userId, id)),
        );
      },
      GetRolesInGroupAsync: (_, user, group) => {
        const id = integerArgument(group, 2);
        const { name, rank } = knownRole("GetRolesInGroupAsync", userIdArgument(user, 1), id);
        const roles = rank > 0 ? [{ Id: id * 1000 + rank, Name: name, Rank: rank }] : [];
        return { IsMember: rank > 0, Roles: roles };
      },
      ...recorded({ PromptJoinAsync: promptJoin }),
    },
  },
};
