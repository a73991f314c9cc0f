// The text of a TextLabel, TextButton or TextBox, as it is shown.
import { isA, type Node } from "../tree/node";
import { componentsOf, readStyled } from "./styled";
import { type BaseStyle, LARGEST_SIZE, usableSize } from "../../values/text/glyphs";
import { type Setting, type ShapedText, typeset } from "../../values/text/typeset";

export type { Run, ShapedText } from "../../values/text/typeset";

const ALIGNMENTS: Record<string, number> = { Left: 0, Top: 0, Center: 0.5, Right: 1, Bottom: 1 };
const TRUNCATIONS: Record<string, Setting["truncation"]> = {
  AtEnd: "words",
  SplitWord: "graphemes",
};

/** The cache starts over when its keys pass this many bytes. */
const CACHE_BYTES = 2_000_000;
const SMALLEST_SCALE = 1e-6;
const LARGEST_SCALE = 1e6;

/** By content, so that equal labels share an entry and none is kept alive. */
const cache = new Map<string, ShapedText>();
let cachedBytes = 0;

function keyOf(setting: Setting): string {
  const { style, sizes } = setting;
  const font = `${style.family.size()} ${style.family} ${style.weight} ${style.italic} ${style.size} ${style.color}`;
  const box = `${setting.width} ${setting.height} ${setting.scale} ${setting.alignX} ${setting.alignY}`;
  const flow = `${setting.wraps} ${setting.truncation} ${setting.lineHeight} ${sizes?.least} ${sizes?.most}`;
  return `${font} ${box} ${flow} ${setting.visibleGraphemes} ${setting.isRich} ${setting.text}`;
}

function cachedTypeset(setting: Setting): ShapedText {
  const key = keyOf(setting);
  let shaped = cache.get(key);
  if (!shaped) {
    if (cachedBytes > CACHE_BYTES) {
      cache.clear();
      cachedBytes = 0;
    }
    cache.set(key, (shaped = typeset(setting)));
    cachedBytes += key.size();
  }
  return shaped;
}

/** NaN counts as `least`. */
function within(value: number, least: number, most: number): number {
  return value >= least ? math.min(value, most) : least;
}

export function styleOf({ Family, Weight, Style }: Font, size: number): BaseStyle {
  const italic = Style === Enum.FontStyle.Italic;
  return { family: Family, weight: Weight.Value, italic, size: usableSize(size) };
}

function sizesOf(node: Node): { least: number; most: number } {
  const constraint = componentsOf(node).find((child) => isA(child, "UITextSizeConstraint"));
  if (!constraint) return { least: 1, most: LARGEST_SIZE };
  const most = usableSize(readStyled(constraint, "MaxTextSize"));
  return { least: within(readStyled(constraint, "MinTextSize"), 1, most), most };
}

/**
 * Sets the text in the box inside the padding, in pixels. The result is shared: do not change it.
 * Hidden graphemes keep their room, so measuring passes a `limit` of 0, which a typewriter leaves alone.
 */
export function shapeText(
  node: Node,
  width: number,
  height: number,
  scale: number,
  limit = readStyled<number>(node, "MaxVisibleGraphemes"),
): ShapedText {
  const nameOf = (property: string) => readStyled<EnumItem>(node, property).Name;
  const sizes = sizesOf(node);
  const size = within(readStyled(node, "TextSize"), sizes.least, sizes.most);
  const style = styleOf(readStyled(node, "FontFace"), size);
  const text = readStyled<string>(node, "Text");
  const showsPlaceholder = text === "" && isA(node, "TextBox");
  if (showsPlaceholder) style.color = readStyled<Color3>(node, "PlaceholderColor3");
  return cachedTypeset({
    text: showsPlaceholder ? readStyled(node, "PlaceholderText") : text,
    isRich: !showsPlaceholder && readStyled<boolean>(node, "RichText"),
    style,
    width: within(width, 0, math.huge),
    height: within(height, 0, math.huge),
    scale: within(scale, SMALLEST_SCALE, LARGEST_SCALE),
    wraps: readStyled(node, "TextWrapped"),
    sizes: readStyled<boolean>(node, "TextScaled") ? sizes : undefined,
    truncation: TRUNCATIONS[nameOf("TextTruncate")],
    lineHeight: within(readStyled(node, "LineHeight"), 0, 3),
    visibleGraphemes: limit < 0 ? math.huge : limit,
    alignX: ALIGNMENTS[nameOf("TextXAlignment")],
    alignY: ALIGNMENTS[nameOf("TextYAlignment")],
  });
}

/** The bounds of wrapped text that no object shows. A side of `frame` that is 0 sets no limit. */
export function measureText(
  text: string,
  isRich: boolean,
  style: BaseStyle,
  frame: Vector2,
): Vector2 {
  const { width, height } = cachedTypeset({
    text,
    isRich,
    style,
    width: frame.X > 0 ? frame.X : math.huge,
    height: frame.Y > 0 ? frame.Y : math.huge,
    scale: 1,
    wraps: true,
    lineHeight: 1,
    visibleGraphemes: 0,
    alignX: 0,
    alignY: 0,
  });
  return new Vector2(width, height);
}
