// What a picture may be asked to look like. It loads no renderer, so that a refusal comes at once.
import { previewError } from "./errors";

const LONGEST_SIDE = 8192;
const MOST_MEGAPIXELS = 36;

export const DEFAULT_BACKGROUND = "#2e2e2e";
export const SCALES = "a number from 0.1 to 8";
export const COLORS = "a colour such as `#1e1e1e`, or `black`, `white` or `transparent`";

export interface Size {
  width: number;
  height: number;
}

/** The size in pixels. It throws past the limit. */
export function pictureSize(view: Size, scale: number): Size {
  const width = Math.max(1, Math.round(view.width * scale));
  const height = Math.max(1, Math.round(view.height * scale));
  if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_MEGAPIXELS * 1e6) {
    throw previewError("picture-too-large", width, height, LONGEST_SIDE, MOST_MEGAPIXELS);
  }
  return { width, height };
}

export function isScale(value: number): boolean {
  return value >= 0.1 && value <= 8;
}

/** As CSS writes it. The `#` may be left out, since shells take it for a comment. */
export function parseColor(text: string): string | undefined {
  if (["black", "white", "transparent"].includes(text)) return text;
  return /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(text) ? text.replace(/^#?/, "#") : undefined;
}
