import type { PurchaseMethod } from "../../../../types/harness";
import { userOf } from "../../../cloud/accounts/users";
import {
  CYCLE_SECONDS,
  itemOf,
  type Ownership,
  ownershipOf,
  owns,
  paidUntil,
  purchases,
} from "../../../cloud/purchases/catalog";
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { dataModel } from "../../tree/place";
import { requireSide } from "../../tree/role";
import { playerArgument, userIdOf } from "../cloud/arguments";
import { send } from "../cloud/requests";

const CYCLES_OF_HISTORY = 12;

const dateOf = (seconds: number) => DateTime.fromUnixTimestamp(seconds);

type Answer = (ownership: Ownership | undefined, isActive: boolean) => object;

function query(method: PurchaseMethod, answer: Answer, isServerOnly = true) {
  return (_: Node, player: unknown, given: unknown) => {
    if (isServerOnly) requireSide("server", `${method} can only be called from the server`);
    const userId = userIdOf(playerArgument(player, 1));
    const id = stringArgument(given, 2);
    return send(purchases, { method, userId, id }, () =>
      answer(ownershipOf(userId, "Subscription", id), owns(userId, "Subscription", id)),
    );
  };
}

const status: Answer = (ownership, isActive) => ({
  IsSubscribed: isActive,
  IsRenewing: isActive && ownership?.ends === undefined,
});

const details: Answer = (ownership, isActive) => {
  const states = Enum.SubscriptionState;
  if (!ownership) return { SubscriptionState: states.NeverSubscribed };
  const date = dateOf(paidUntil(ownership));
  if (ownership.ends === undefined) {
    return { SubscriptionState: states.SubscribedWillRenew, NextRenewTime: date };
  }
  if (isActive) return { SubscriptionState: states.SubscribedWillNotRenew, ExpireTime: date };
  const reason = { ExpirationReason: Enum.SubscriptionExpirationReason.SubscriberCancelled };
  return { SubscriptionState: states.Expired, ExpireTime: date, ExpirationDetails: reason };
};

const payments: Answer = (ownership) => {
  const cycles: object[] = [];
  if (!ownership) return cycles;
  for (const ends of $range(paidUntil(ownership), ownership.since + 1, -CYCLE_SECONDS)) {
    const cycle = { CycleStartTime: dateOf(ends - CYCLE_SECONDS), CycleEndTime: dateOf(ends) };
    const paid = { ...cycle, PaymentStatus: Enum.SubscriptionPaymentStatus.Paid };
    if (cycles.push(paid) === CYCLES_OF_HISTORY) break;
  }
  return cycles;
};

function getInfo(_: Node, given: unknown): object {
  requireSide("client", "GetSubscriptionProductInfoAsync can only be called from the client");
  const id = stringArgument(given, 1);
  return send(purchases, { method: "GetSubscriptionProductInfoAsync", id }, () => {
    const { name, description, iconId, price, isForSale, exists } = itemOf("Subscription", id);
    if (!exists) fail(`The subscription ${id} does not exist`);
    return {
      Name: name,
      Description: description,
      IconImageAssetId: iconId,
      SubscriptionPeriod: Enum.SubscriptionPeriod.Month,
      DisplayPrice: "$%.2f".format(price / 100),
      DisplaySubscriptionPeriod: "/month",
      SubscriptionProviderName: dataModel().name,
      IsForSale: isForSale,
      PriceTier: price,
      PriceInRobux: price,
    };
  });
}

function getRobloxSubscription(_: Node, player: unknown): object {
  const userId = userIdOf(playerArgument(player, 1));
  return send(purchases, { method: "GetRobloxSubscriptionDetailsAsync", userId }, () => {
    const boughtHere = ownershipOf(userId, "Subscription", "RobloxSubscription");
    return {
      IsSubscribed: userOf(userId).hasRobloxSubscription,
      IsOriginExperience: boughtHere !== undefined,
      StartTime: boughtHere && dateOf(boughtHere.since),
    };
  });
}

export const behaviours: Record<string, Behaviour> = {
  MarketplaceService: {
    methods: {
      GetSubscriptionProductInfoAsync: getInfo,
      GetRobloxSubscriptionDetailsAsync: getRobloxSubscription,
      GetUserSubscriptionStatusAsync: query("GetUserSubscriptionStatusAsync", status, false),
      GetUserSubscriptionDetailsAsync: query("GetUserSubscriptionDetailsAsync", details),
      GetUserSubscriptionPaymentHistoryAsync: query(
        "GetUserSubscriptionPaymentHistoryAsync",
        payments,
      ),
    },
  },
};
