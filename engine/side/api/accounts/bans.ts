import {
  activeBan,
  addBanAction,
  type BanAction,
  banHistoryOf,
} from "../../../cloud/accounts/bans";
import { accounts } from "../../../cloud/accounts/users";
import { placeIdOf, visitsOf } from "../../../cloud/presence";
import { thisSide } from "../../../host";
import { typedArgument } from "../../../kernel/arguments";
import { unixTime } from "../../../kernel/clock";
import { fail } from "../../../kernel/errors";
import type { Behaviour } from "../../tree/behaviour";
import { requireSide } from "../../tree/role";
import { listArgument, userIdArgument } from "../cloud/arguments";
import { pagesOfList } from "../cloud/pages";
import { send } from "../cloud/requests";

const MAX_USERS = 50;
const PAGE_SIZE = 10;

type Config = Record<string, unknown>;
type Terms = Pick<BanAction, "isBan" | "duration" | "displayReason" | "privateReason">;

const LIFTED: Terms = { isBan: false, duration: 0, displayReason: "", privateReason: "" };

function reason(config: Config, field: string, most: number): string {
  const text = config[field];
  if (typeIs(text, "string") && text.size() <= most) return text;
  fail(`${field} must be a string of at most ${most} characters`);
}

function banTerms(config: Config): Terms {
  const duration = config.Duration;
  if (!typeIs(duration, "number") || !(duration === -1 || duration >= 1)) {
    fail("Duration must be a positive number of seconds, or -1");
  }
  const displayReason = reason(config, "DisplayReason", 400);
  return {
    isBan: true,
    duration,
    displayReason,
    privateReason: reason(config, "PrivateReason", 1000),
  };
}

function evict(userId: number): void {
  for (const { server, player } of visitsOf(userId)) {
    const ban = activeBan(userId, placeIdOf(server));
    if (ban) player.Kick(ban.displayReason);
  }
}

function act(
  method: "BanAsync" | "UnbanAsync",
  given: unknown,
  termsOf: (config: Config) => Terms,
) {
  requireSide("server", `${method} can only be called by the server`);
  const config = typedArgument("table", given, 1) as Config;
  const ids = listArgument(config.UserIds ?? [], 1, userIdArgument);
  if (ids.isEmpty() || ids.size() > MAX_USERS || ids.some((id) => id < 1)) {
    fail(`UserIds must be a list of 1 to ${MAX_USERS} positive ids`);
  }
  const terms = termsOf(config);
  if (thisSide.server?.isStudio) return;
  const placeId = config.ApplyToUniverse === false ? placeIdOf(thisSide) : undefined;
  const failures = ids.mapFiltered((userId) => {
    const [succeeded, problem] = pcall(() =>
      send(accounts, { method, userId }, () => {
        addBanAction(userId, { ...terms, placeId, start: math.floor(unixTime()) });
        evict(userId);
      }),
    );
    return succeeded ? undefined : `HTTP failure for UserId ${userId}: ${problem}`;
  });
  if (!failures.isEmpty()) fail(failures.join(", "));
}

function describe({
  isBan,
  placeId,
  start,
  duration,
  displayReason,
  privateReason,
}: BanAction): object {
  return {
    Ban: isBan,
    PlaceId: placeId ?? -1,
    StartTime: DateTime.fromUnixTimestamp(start).ToIsoDate(),
    Duration: duration,
    DisplayReason: displayReason,
    PrivateReason: privateReason,
  };
}

export const methods: Behaviour["methods"] = {
  BanAsync: (_, config) => act("BanAsync", config, banTerms),
  UnbanAsync: (_, config) => act("UnbanAsync", config, () => LIFTED),
  GetBanHistoryAsync: (_, user) => {
    requireSide("server", "GetBanHistoryAsync can only be called by the server");
    if (thisSide.server?.isStudio) fail("GetBanHistoryAsync is not available in Studio");
    const userId = userIdArgument(user, 1);
    return pagesOfList("BanHistoryPages", PAGE_SIZE, () =>
      send(accounts, { method: "GetBanHistoryAsync", userId }, () =>
        banHistoryOf(userId).map(describe),
      ),
    );
  },
};
