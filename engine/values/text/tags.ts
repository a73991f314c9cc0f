// What each tag of rich text does to the text inside it.

export interface Stroke {
  color: Color3;
  thickness: number;
  transparency: number;
  joins: "round" | "bevel" | "miter";
}

export interface Mark {
  color: Color3;
  transparency: number;
}

/** What is absent comes from the text object. */
export interface Style {
  family?: string;
  weight?: number;
  italic?: boolean;
  size?: number;
  color?: Color3;
  transparency?: number;
  stroke?: Stroke;
  mark?: Mark;
  underline?: boolean;
  strike?: boolean;
  capitals?: "all" | "small";
}

export type Attributes = Record<string, string | undefined>;

function numberFrom(text: string | undefined): number | undefined {
  const value = tonumber(text);
  return value !== undefined && math.abs(value) < math.huge ? value : undefined;
}

function fractionFrom(text: string | undefined): number | undefined {
  const value = numberFrom(text);
  return value === undefined ? undefined : math.clamp(value, 0, 1);
}

function colorFrom(text = ""): Color3 | undefined {
  if (text.match("^#%x%x%x%x%x%x$")[0] !== undefined) return Color3.fromHex(text);
  const [red, green, blue] = text.match("^rgb%(%s*(%d+)%s*,%s*(%d+)%s*,%s*(%d+)%s*%)$");
  if (red === undefined) return undefined;
  const channel = (digits: unknown) => math.min(tonumber(digits)!, 255);
  return Color3.fromRGB(channel(red), channel(green), channel(blue));
}

function itemNamed<Item extends EnumItem>(items: Item[], name: string): Item | undefined {
  return items.find((item) => item.Name.lower() === name.lower());
}

function weightFrom(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  return numberFrom(text) ?? itemNamed(Enum.FontWeight.GetEnumItems(), text)?.Value;
}

function faceFrom(name: string | undefined): Style {
  if (name === undefined) return {};
  const item = itemNamed(Enum.Font.GetEnumItems(), name);
  if (!item || item === Enum.Font.Unknown) return { family: name };
  const { Family, Weight, Style } = Font.fromEnum(item);
  return {
    family: Family,
    weight: Weight === Enum.FontWeight.Regular ? undefined : Weight.Value,
    italic: Style === Enum.FontStyle.Italic ? true : undefined,
  };
}

function font(attributes: Attributes): Style {
  const face = faceFrom(attributes.face);
  return {
    family: attributes.family ?? face.family,
    weight: weightFrom(attributes.weight) ?? face.weight,
    italic: face.italic,
    size: numberFrom(attributes.size),
    color: colorFrom(attributes.color),
    transparency: fractionFrom(attributes.transparency),
  };
}

function stroke(attributes: Attributes): Style {
  const joins = attributes.joins?.lower();
  return {
    stroke: {
      color: colorFrom(attributes.color) ?? new Color3(),
      thickness: math.max(numberFrom(attributes.thickness ?? attributes.th) ?? 1, 0),
      transparency: fractionFrom(attributes.transparency ?? attributes.tr) ?? 0,
      joins: joins === "bevel" || joins === "miter" ? joins : "round",
    },
  };
}

function mark(attributes: Attributes): Style {
  const color = colorFrom(attributes.color) ?? new Color3(1, 1, 0);
  return { mark: { color, transparency: fractionFrom(attributes.transparency) ?? 0 } };
}

export const TAGS: Record<string, ((attributes: Attributes) => Style) | undefined> = {
  b: () => ({ weight: 700 }),
  i: () => ({ italic: true }),
  u: () => ({ underline: true }),
  s: () => ({ strike: true }),
  uc: () => ({ capitals: "all" }),
  uppercase: () => ({ capitals: "all" }),
  sc: () => ({ capitals: "small" }),
  smallcaps: () => ({ capitals: "small" }),
  font,
  stroke,
  mark,
};
