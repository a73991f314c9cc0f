// The tables in which MarketplaceService describes an item.
import type { ItemKind } from "../../../../types/harness";
import { userOf } from "../../../cloud/accounts/users";
import type { Item } from "../../../cloud/purchases/catalog";
import { fail } from "../../../kernel/errors";
import { enumArgument } from "../../../values/enum-argument";

const CREATED = "2020-01-01T00:00:00Z";
const CREATOR_ID = 1;

const PRODUCT_TYPES: Partial<Record<ItemKind, string>> = {
  Asset: "User Product",
  Product: "Developer Product",
  GamePass: "Game Pass",
};

export function infoOf(item: Item): object {
  const { kind, id, name, description, price, iconId, assetType, isForSale, exists } = item;
  if (!exists) fail("MarketplaceService:getProductInfo() failed because HTTP 400 (Bad Request)");
  const { name: creator } = userOf(CREATOR_ID);
  return {
    Name: name,
    Description: description,
    PriceInRobux: isForSale ? price : undefined,
    UserBasePriceInRobux: isForSale ? price : undefined,
    PriceDiscountDetails: [],
    TargetId: id,
    Id: kind === "Bundle" ? id : undefined,
    Items: kind === "Bundle" ? [] : undefined,
    ProductId: kind === "Product" ? id : 0,
    ProductType: PRODUCT_TYPES[kind],
    AssetId: kind === "Asset" ? id : 0,
    AssetTypeId: kind === "Asset" ? enumArgument("AssetType", assetType, 1).Value : 0,
    IconImageAssetId: iconId,
    Created: CREATED,
    Updated: CREATED,
    Creator: {
      Id: CREATOR_ID,
      CreatorTargetId: CREATOR_ID,
      CreatorType: "User",
      Name: creator,
      HasVerifiedBadge: false,
    },
    IsForSale: isForSale,
    IsPublicDomain: false,
    IsLimited: false,
    IsLimitedUnique: false,
    IsNew: false,
    Sales: 0,
    ContentRatingTypeId: 0,
    MinimumMembershipLevel: 0,
  };
}

export function listedProduct({ id, name, description, price, iconId }: Item): object {
  const listed = { Name: name, Description: description, PriceInRobux: price };
  return { ...listed, ProductId: id, DeveloperProductId: id, IconImageAssetId: iconId };
}
