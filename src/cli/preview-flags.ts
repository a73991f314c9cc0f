import { extname } from "node:path";
import { IMAGE_MAPPING } from "../preview/images";
import { formatOf, type PreviewOptions } from "../preview/preview";
import {
  COLORS,
  DEFAULT_BACKGROUND,
  isDrawable,
  isScale,
  parseColor,
  SCALES,
  SIZE_LIMIT,
  type Size,
} from "../preview/settings";
import { type Flag, type FlagValues, positiveInteger } from "./command";
import { usageError } from "./errors";
import { WORLD_FLAGS } from "./world-flags";

const DEFAULTS = {
  output: "previews",
  viewport: "1280x720",
  background: DEFAULT_BACKGROUND,
  wait: "2",
  timeout: 30,
};
const LONGEST_WAIT = 600;
const OTHER_PICTURES = /^\.(jpe?g|gif|webp|bmp|tiff?|avif|pdf)$/i;

export const PREVIEW_FLAGS = {
  output: {
    short: "o",
    value: "PATH",
    help: `A .png or .svg file, or a folder (${DEFAULTS.output})`,
  },
  format: { value: "png|svg", choices: ["png", "svg"], help: "Of the pictures in a folder (png)" },
  viewport: { value: "WxH", help: `The size of the screen (${DEFAULTS.viewport})` },
  scale: { value: "N", help: "Pixels of the picture for each of the screen (1)" },
  background: { value: "COLOR", help: `A hex colour, or transparent (${DEFAULTS.background})` },
  control: { value: "NAME=VALUE", repeatable: true, help: "Set one of the story's controls" },
  images: { value: "FILE", help: `JSON that maps image assets to files (${IMAGE_MAPPING})` },
  wait: { value: "SECONDS", help: `Virtual time for the story to settle (${DEFAULTS.wait})` },
  timeout: { value: "SECONDS", help: `Real time that a story may take (${DEFAULTS.timeout})` },
  watch: { help: "Draw again whenever the project changes" },
  ...WORLD_FLAGS,
} as const satisfies Record<string, Flag>;

function refuse(flag: string, text: string, expected: string): never {
  throw usageError("bad-flag-value", `--${flag}`, text, expected);
}

function readViewport(text: string): Size {
  const [, width, height] = /^([1-9]\d*)[x×]([1-9]\d*)$/i.exec(text) ?? [];
  if (!width) refuse("viewport", text, "a width and a height, such as `1280x720`");
  const size = { width: Number(width), height: Number(height) };
  return isDrawable(size, 1) ? size : refuse("viewport", text, SIZE_LIMIT);
}

function readNumber(
  flag: string,
  text: string,
  fits: (value: number) => boolean,
  expected: string,
): number {
  return /^\d*\.?\d+$/.test(text) && fits(Number(text))
    ? Number(text)
    : refuse(flag, text, expected);
}

function readControl(text: string): [string, string] {
  const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  return name
    ? [name, value]
    : refuse("control", text, "a name and a value, such as `disabled=true`");
}

export function readPreviewFlags(
  operands: string[],
  flags: FlagValues<typeof PREVIEW_FLAGS>,
): { options: PreviewOptions; scale: number; background: string } {
  const {
    output = DEFAULTS.output,
    background = DEFAULTS.background,
    wait = DEFAULTS.wait,
  } = flags;
  const viewport = readViewport(flags.viewport ?? DEFAULTS.viewport);
  const scale = readNumber("scale", flags.scale ?? "1", isScale, SCALES);
  if (!isDrawable(viewport, scale))
    refuse("scale", String(scale), `a scale that gives ${SIZE_LIMIT}`);
  if (OTHER_PICTURES.test(extname(output)))
    refuse("output", output, "a `.png` or `.svg` file, or a folder");
  const format = formatOf(output) ?? flags.format ?? "png";
  if (flags.format && flags.format !== format)
    refuse("format", flags.format, `${format}, to match \`${output}\``);
  const options = {
    ...{ operands, output, format, viewport },
    controls: (flags.control ?? []).map(readControl),
    wait: readNumber(
      "wait",
      wait,
      (value) => value <= LONGEST_WAIT,
      `0 to ${LONGEST_WAIT} seconds`,
    ),
    timeout: positiveInteger("timeout", flags.timeout) ?? DEFAULTS.timeout,
  };
  return {
    options,
    scale,
    background: parseColor(background) ?? refuse("background", background, COLORS),
  };
}
