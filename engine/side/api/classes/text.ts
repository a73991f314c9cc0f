import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";
import { measured } from "./measured";
import {
  AS_BRICK_COLOR,
  type Properties,
  SAME,
  setProperty,
  startingAs,
  type View,
  withViews,
} from "../../tree/views";

function withoutMarkup(markup: string): string {
  return importModule<typeof import("../../../values/text/rich-text")>(
    "values/text/rich-text",
  ).withoutMarkup(markup);
}

let fontsByFace: Map<string, Enum.Font> | undefined;

const AS_FONT_ITEM: View<Font> = {
  read: (face) => {
    fontsByFace ??= new Map(
      Enum.Font.GetEnumItems()
        .filter((item) => item !== Enum.Font.Unknown)
        .map((item) => [tostring(Font.fromEnum(item)), item]),
    );
    return fontsByFace.get(tostring(face)) ?? Enum.Font.Unknown;
  },
  write: (item: Enum.Font, face) => (item === Enum.Font.Unknown ? face : Font.fromEnum(item)),
};

function pointsOf(item: Enum.FontSize): number {
  return tonumber(item.Name.match("%d+")[0])!;
}

const AS_FONT_SIZE: View<number> = {
  read: (size) => {
    const items = Enum.FontSize.GetEnumItems().sort((a, b) => pointsOf(a) < pointsOf(b));
    return items.find((item) => pointsOf(item) >= size) ?? items[items.size() - 1];
  },
  write: pointsOf,
};

/** A Font can be changed in place, which must not reach the instance that it came from. */
function copyFont({ Family, Weight, Style }: Font): Font {
  return new Font(Family, Weight, Style);
}

function setScaled(node: Node, isScaled: boolean): void {
  writeProperty(node, "TextScaled", isScaled);
  if (isScaled) setProperty(node, "TextWrapped", true);
}

const wrapping = withViews("TextWrapped", { TextWrap: SAME });

function setWrapped(node: Node, isWrapped: boolean): void {
  wrapping.TextWrapped.set!(node, isWrapped as never);
  if (!isWrapped) writeProperty(node, "TextScaled", false);
}

function setTransparency(node: Node, transparency: number): void {
  setProperty(node, "BackgroundTransparency", transparency);
  setProperty(node, "TextTransparency", transparency);
}

const fonts = withViews("FontFace", { Font: AS_FONT_ITEM }, copyFont);
fonts.FontFace.get = (node) => copyFont(readProperty(node, "FontFace"));

const properties: Properties = {
  ...fonts,
  ...withViews<string>("Text", {
    ContentText: {
      read: (text, node) => (readProperty<boolean>(node, "RichText") ? withoutMarkup(text) : text),
    },
  }),
  ...withViews("TextSize", { FontSize: AS_FONT_SIZE }),
  ...withViews("TextColor3", { TextColor: AS_BRICK_COLOR }),
  ...wrapping,
  TextWrapped: { set: setWrapped },
  TextWrap: { ...wrapping.TextWrap, set: setWrapped },
  Transparency: { set: setTransparency },
  ...startingAs({ OpenTypeFeaturesError: "", CursorPosition: 1, SelectionStart: -1 }),
  LocalizedText: { get: (node) => readProperty(node, "Text") },
  TextScaled: { set: setScaled },
};

export const textBehaviour = measured(["TextBounds", "TextFits"], { properties });

export const behaviours: Record<string, Behaviour> = {
  TextButton: textBehaviour,
  TextLabel: textBehaviour,
};
