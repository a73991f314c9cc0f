import { fail } from "../../kernel/errors";
import { checkBoolean, checkNumber, checkString } from "./arguments";
import { defineDatatype } from "./define";
import { checkEnumItem, toEnumItem } from "./enum";
import { FACES } from "./font-faces";

interface Data {
  Family: string;
  Weight: EnumItem;
  Style: EnumItem;
}

const font = defineDatatype<Font, Data>({
  name: "Font",
  fields: ["Family", "Weight", "Style"],
  getters: { Bold: ({ Weight }) => Weight.Value >= Enum.FontWeight.SemiBold.Value },
  setters: {
    Family: (data, value) => (data.Family = checkString(value, 3, "Family")),
    Weight: (data, value) => (data.Weight = checkEnumItem("FontWeight", value)),
    Style: (data, value) => (data.Style = checkEnumItem("FontStyle", value)),
    Bold: (data, value) => {
      data.Weight = checkBoolean(value, 3, "Bold") ? Enum.FontWeight.Bold : Enum.FontWeight.Regular;
    },
  },
  describe: ({ Family, Weight, Style }) =>
    `Font { Family = ${Family}, Weight = ${Weight.Name}, Style = ${Style.Name} }`,
});

function create(family: string, weight: unknown, style: unknown): Font {
  return font.create({
    Family: family,
    Weight: checkEnumItem("FontWeight", weight ?? Enum.FontWeight.Regular),
    Style: checkEnumItem("FontStyle", style ?? Enum.FontStyle.Normal),
  });
}

function fromName(name: unknown, weight: unknown, style: unknown): Font {
  const family = checkString(name, 1, "fromName");
  if (family.match("^[%w_-]+$")[0] === undefined) {
    fail(`Font name "${family}" may only contain letters, digits, _ and -`);
  }
  return create(`rbxasset://fonts/families/${family}.json`, weight, style);
}

function fromEnum(item: unknown): Font {
  const { Name } = checkEnumItem("Font", item);
  if (Name === "Unknown") fail("Cannot create a Font from Enum.Font.Unknown");
  const [family, weight, style] = FACES[Name] ?? [Name];
  return fromName(family, toEnumItem("FontWeight", weight), toEnumItem("FontStyle", style));
}

export const library = table.freeze({
  new: (family: unknown, weight: unknown, style: unknown): Font =>
    create(checkString(family, 1, "new"), weight, style),
  fromId: (id: unknown, weight: unknown, style: unknown): Font =>
    create("rbxassetid://%d".format(checkNumber(id, 1, "fromId")), weight, style),
  fromName,
  fromEnum,
});
