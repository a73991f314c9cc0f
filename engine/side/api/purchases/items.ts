// Asking about items, and about who owns them.
import type { ItemKind, PurchaseMethod } from "../../../../types/harness";
import { userOf } from "../../../cloud/accounts/users";
import { visitOf } from "../../../cloud/presence";
import {
  describedItems,
  type Item,
  itemOf,
  owns,
  purchases,
} from "../../../cloud/purchases/catalog";
import { thisSide } from "../../../host";
import { typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import {
  integerArgument,
  listArgument,
  playerArgument,
  userIdArgument,
  userIdOf,
} from "../cloud/arguments";
import { pagesOfList } from "../cloud/pages";
import { isWithinRate, remembered, send } from "../cloud/requests";
import { infoOf, listedProduct } from "./listings";

const PASS_CACHE_SECONDS = 300;
const MAX_RANKED = 50;

const kindArgument = (value: unknown, position: number) =>
  enumArgument("InfoType", value, position).Name as ItemKind;

function getInfo(_: Node, given: unknown, infoType: unknown): object {
  const id = integerArgument(given, 1);
  const kind = kindArgument(infoType ?? "Asset", 2);
  return send(purchases, { method: "GetProductInfoAsync", id }, () => infoOf(itemOf(kind, id)));
}

function askOwnership(method: PurchaseMethod, userId: number, kind: ItemKind, id: number) {
  return send(purchases, { method, userId, id }, () => owns(userId, kind, id));
}

function ownsPass(userId: number, given: unknown): boolean {
  const id = integerArgument(given, 2);
  const holder = visitOf(userId, thisSide) ?? thisSide;
  return remembered(purchases, holder, `${thisSide} ${userId} ${id}`, PASS_CACHE_SECONDS, () =>
    askOwnership("UserOwnsGamePassAsync", userId, "GamePass", id),
  );
}

function ownsItem(kind: "Asset" | "Bundle") {
  return (_: Node, player: unknown, id: unknown) => {
    const userId = userIdOf(playerArgument(player, 1));
    return askOwnership(`PlayerOwns${kind}Async`, userId, kind, integerArgument(id, 2));
  };
}

function ranked(method: PurchaseMethod, perMinute: number, items: Item[]) {
  if (!isWithinRate(purchases, method, perMinute)) fail(`${method} is throttled`);
  return send(purchases, { method }, () =>
    items.map((item) => ({
      ProductIdentifier: { InfoType: Enum.InfoType[item.kind], Id: item.id },
      ProductInfo: infoOf(item),
    })),
  );
}

function rank(_: Node, identifiers: unknown): object[] {
  const items = listArgument(identifiers, 1, (value) => {
    const { InfoType, Id } = typedArgument("table", value, 1) as Record<string, unknown>;
    return itemOf(kindArgument(InfoType, 1), integerArgument(Id, 1));
  });
  if (items.size() > MAX_RANKED) fail(`RankProductsAsync takes at most ${MAX_RANKED} items`);
  return ranked("RankProductsAsync", 10, items);
}

function recommend(_: Node, kinds: unknown): object[] {
  const items: Item[] = [];
  for (const kind of listArgument(kinds, 1, kindArgument)) {
    for (const item of describedItems(kind)) if (items.size() < MAX_RANKED) items.push(item);
  }
  return ranked("RecommendTopProductsAsync", 5, items);
}

export const behaviours: Record<string, Behaviour> = {
  MarketplaceService: {
    methods: {
      GetProductInfo: getInfo,
      GetProductInfoAsync: getInfo,
      GetDeveloperProductsAsync: () =>
        pagesOfList("StandardPages", 50, () =>
          send(purchases, { method: "GetDeveloperProductsAsync" }, () =>
            describedItems("Product").map(listedProduct),
          ),
        ),
      UserOwnsGamePassAsync: (_, user, id) => ownsPass(userIdArgument(user, 1), id),
      PlayerOwnsAsset: ownsItem("Asset"),
      PlayerOwnsAssetAsync: ownsItem("Asset"),
      PlayerOwnsBundle: ownsItem("Bundle"),
      PlayerOwnsBundleAsync: ownsItem("Bundle"),
      RankProductsAsync: rank,
      RecommendTopProductsAsync: recommend,
      GetUsersPriceLevelsAsync: (_, users) => {
        const ids = listArgument(users, 1, userIdArgument);
        return send(purchases, { method: "GetUsersPriceLevelsAsync" }, () =>
          ids.map((id) => ({ UserId: id, PriceLevel: userOf(id).priceLevel })),
        );
      },
    },
  },
  GamePassService: {
    methods: {
      PlayerHasPass: (_, player, id) => ownsPass(userIdOf(playerArgument(player, 1)), id),
    },
  },
};
