import { accounts, areFriends, friendsOf, userOf, visitors } from "../../../cloud/accounts/users";
import { placeIdOf, visitOf } from "../../../cloud/presence";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { dataModel } from "../../tree/place";
import { integerArgument, userIdArgument, userIdOf } from "../cloud/arguments";
import { pagesOfList } from "../cloud/pages";
import { send } from "../cloud/requests";
import { askAbout } from "./users";

const PAGE_SIZE = 50;
const IN_GAME = 4;

function describeFriend(id: number): object {
  const { name, displayName } = userOf(id);
  return { Id: id, Username: name, DisplayName: displayName, IsOnline: visitOf(id) !== undefined };
}

function describeOnline(id: number): object | undefined {
  const visit = visitOf(id);
  if (!visit) return undefined;
  const { name, displayName } = userOf(id);
  return {
    VisitorId: id,
    UserName: name,
    DisplayName: displayName,
    IsOnline: true,
    LastOnline: DateTime.now().ToIsoDate(),
    LastLocation: dataModel().name,
    LocationType: IN_GAME,
    PlaceId: placeIdOf(visit.server),
    GameId: visit.server.server?.jobId ?? "",
  };
}

function isFriendsWith(player: Node, other: unknown): boolean {
  const userId = userIdOf(player);
  const id = userIdArgument(other, 1);
  return send(accounts, { method: "IsFriendsWithAsync", userId, id }, () => areFriends(userId, id));
}

export const methods: Behaviour["methods"] = {
  GetFriendsAsync: (_, user) => {
    const userId = userIdArgument(user, 1);
    return pagesOfList("FriendPages", PAGE_SIZE, () =>
      askAbout("GetFriendsAsync", userId, () => friendsOf(userId).map(describeFriend)),
    );
  },
  GetFriendsOnlineAsync: (player, most) => {
    const count = integerArgument(most ?? 200, 1);
    const online = askAbout("GetFriendsOnlineAsync", userIdOf(player), ({ id }) =>
      friendsOf(id).mapFiltered(describeOnline),
    );
    return online.filter((_, index) => index < count);
  },
  GetFriendsWhoPlayedAsync: (player) =>
    askAbout("GetFriendsWhoPlayedAsync", userIdOf(player), ({ id }) =>
      friendsOf(id).filter((friend) => visitors.has(friend)),
    ),
  IsBestFriendsWith: isFriendsWith,
  IsFriendsWithAsync: isFriendsWith,
};
