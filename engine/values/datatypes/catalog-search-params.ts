import { checkNumber, checkType } from "./arguments";
import { checkEnumItem } from "./enum";
import { choice, defineSettings, flag, integer, type Setting, text } from "./settings";

function itemsOf(enumName: string): Setting {
  return {
    initial: table.freeze([]),
    check: (value, position, callee) => {
      const items = checkType("table", value, position, callee) as defined[];
      return table.freeze(items.map((item) => checkEnumItem(enumName, item)));
    },
  };
}

export const library = table.freeze({
  new: defineSettings(
    { name: "CatalogSearchParams", equals: "identity" },
    {
      SearchKeyword: text(""),
      MinPrice: integer(0),
      MaxPrice: integer(2 ** 31 - 1),
      SortType: choice(Enum.CatalogSortType.Relevance),
      SortAggregation: choice(Enum.CatalogSortAggregation.AllTime),
      CategoryFilter: choice(Enum.CatalogCategoryFilter.None),
      SalesTypeFilter: choice(Enum.SalesTypeFilter.All),
      BundleTypes: itemsOf("BundleType"),
      AssetTypes: itemsOf("AvatarAssetType"),
      IncludeOffSale: flag,
      CreatorName: text(""),
      CreatorType: choice(Enum.CreatorTypeFilter.All),
      CreatorId: { initial: 0, check: checkNumber },
      Limit: integer(30),
    },
  ),
});
