import type { ItemKind, PurchaseHarness, PurchaseRequest } from "../../../types/harness";
import { placeIdOf, visitOf } from "../../cloud/presence";
import {
  describeItem,
  type ItemId,
  itemOf,
  owns,
  purchases,
  setOwned,
} from "../../cloud/purchases/catalog";
import { prompts } from "../../cloud/purchases/prompts";
import { receipts } from "../../cloud/purchases/receipts";
import { DEFAULT_PLACE_ID } from "../../game/servers";
import { issue } from "../../side/api/purchases/checkout";
import { checkNumber, checkType } from "../../values/datatypes/arguments";
import { checkOneOf, checkSettings, checkUser, HTTP_ERRORS, serviceHarness } from "./common";

/** A developer product is used up, and never owned. */
const OWNABLE: ItemKind[] = ["GamePass", "Asset", "Bundle", "Subscription"];

const ITEM_OPTIONS = [
  ["name", "string"],
  ["description", "string"],
  ["price", "number"],
  ["iconId", "number"],
  ["assetType", "string"],
  ["isForSale", "boolean"],
  ["exists", "boolean"],
];

function checkItem(
  kind: ItemKind,
  kinds: ItemKind[],
  id: unknown,
  position: number,
  callee: string,
): ItemId {
  checkOneOf(kind, kinds, `The kind of ${callee}`);
  return checkType(kind === "Subscription" ? "string" : "number", id, position, callee);
}

export const service: PurchaseHarness = {
  ...serviceHarness<PurchaseRequest, number>(purchases, {
    ...HTTP_ERRORS,
    methods: [
      "Purchase",
      "ProcessReceipt",
      "GetDeveloperProductsAsync",
      "GetProductInfoAsync",
      "GetRobloxSubscriptionDetailsAsync",
      "GetSubscriptionProductInfoAsync",
      "GetUserSubscriptionDetailsAsync",
      "GetUserSubscriptionPaymentHistoryAsync",
      "GetUserSubscriptionStatusAsync",
      "GetUsersPriceLevelsAsync",
      "PlayerOwnsAssetAsync",
      "PlayerOwnsBundleAsync",
      "PromptRobuxTransferAsync",
      "RankProductsAsync",
      "RecommendTopProductsAsync",
      "UserOwnsGamePassAsync",
    ],
    fields: [
      ["userId", "number"],
      ["id", "number", "string"],
    ],
  }),
  setItem: (kind, id, options) =>
    describeItem(
      kind,
      checkItem(kind, ["Product", ...OWNABLE], id, 2, "setItem"),
      checkSettings(options, 3, ITEM_OPTIONS, "setItem"),
    ),
  setOwned: (user, kind, id, isOwned) =>
    setOwned(
      checkUser(user, 1, "setOwned"),
      kind,
      checkItem(kind, OWNABLE, id, 3, "setOwned"),
      isOwned !== false,
    ),
  owns: (user, kind, id) =>
    owns(checkUser(user, 1, "owns"), kind, checkItem(kind, OWNABLE, id, 3, "owns")),
  buy: (user, product) => {
    const userId = checkUser(user, 1, "buy");
    const productId = checkNumber(product, 2, "buy");
    const { price } = itemOf("Product", productId);
    const server = visitOf(userId)?.server;
    const placeId = server ? placeIdOf(server) : DEFAULT_PLACE_ID;
    return issue({
      kind: "DeveloperProduct",
      userId,
      productId,
      price,
      placeId,
      channel: "ExperienceDetailsPage",
    }).purchaseId;
  },
  prompt: (user) => {
    const visit = visitOf(checkUser(user, 1, "prompt"));
    const prompt = visit && prompts.get(visit);
    return prompt && table.clone(prompt);
  },
  receipts: (user) => {
    const wanted = user !== undefined ? checkUser(user, 1, "receipts") : undefined;
    return receipts
      .filter(({ userId }) => (wanted ?? userId) === userId)
      .map((receipt) => table.clone(receipt));
  },
};
