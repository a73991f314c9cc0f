// What Roblox's backend has to do with a player who joins or leaves this server.
import { activeBan } from "../../../cloud/accounts/bans";
import { noteVisitor, userOf } from "../../../cloud/accounts/users";
import { arrive, depart, placeIdOf, type Visit } from "../../../cloud/presence";
import { unresolvedOf } from "../../../cloud/purchases/receipts";
import { expected } from "../../../cloud/teleports";
import { importModule, thisSide } from "../../../host";
import { fail } from "../../../kernel/errors";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { isLive } from "../../tree/role";
import { readProperty, storeProperty } from "../../tree/values";

declare module "../../tree/node" {
  interface Node {
    /** Of a server's Player. It stays once the player has left. */
    visit?: Visit;
  }
}

/** Old enough for games that turn new accounts away. */
const USUAL_ACCOUNT_AGE = 365;

/** Call it before scripts can see the player. */
export function checkIn(player: Node): void {
  const userId = readProperty<number>(player, "UserId");
  const ban = activeBan(userId, placeIdOf(thisSide));
  if (ban) fail(`${player.name} cannot join, and is banned: ${ban.displayReason}`);
  const user = userOf(userId);
  storeProperty(player, "AccountAge", user.accountAge ?? (isLive ? USUAL_ACCOUNT_AGE : 0));
  storeProperty(player, "LocaleId", user.localeId);
  storeProperty(player, "HasVerifiedBadge", user.hasVerifiedBadge);
  storeProperty(player, "HasRobloxSubscription", user.hasRobloxSubscription);
  if (user.isPremium) storeProperty(player, "MembershipType", Enum.MembershipType.Premium);

  const journey = expected.get(userId);
  expected.delete(userId);
  const luggage = { settings: journey?.luggage?.settings ?? new Map<string, unknown>() };
  player.visit = { userId, server: thisSide, player: handleOf(player) as Player, journey, luggage };
  arrive(player.visit);
  noteVisitor(player.visit);
  if (unresolvedOf(userId).isEmpty()) return;
  importModule<typeof import("../purchases/receipts")>("side/api/purchases/receipts").deliverOnJoin(
    userId,
  );
}

export function checkOut(player: Node): void {
  if (player.visit) depart(player.visit.userId, thisSide);
}
