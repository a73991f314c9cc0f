// What a picture may be asked to look like. It loads no renderer, so that a refusal comes at once.
import { previewError } from "./errors";

const LONGEST_SIDE = 8192;
const MOST_MEGAPIXELS = 36;

export const DEFAULT_BACKGROUND = "#2e2e2e";
export const SIZE_LIMIT = `at most ${LONGEST_SIDE} pixels a side and ${MOST_MEGAPIXELS} million in all`;
export const SCALES = "a number from 0.1 to 8";
export const COLORS = "a colour such as `#1e1e1e`, or `black`, `white` or `transparent`";

export interface Size {
  width: number;
  height: number;
}

function scaled({ width, height }: Size, scale: number): Size {
  const pixels = (length: number): number => Math.max(1, Math.round(length * scale));
  return { width: pixels(width), height: pixels(height) };
}

export function isDrawable(view: Size, scale: number): boolean {
  const { width, height } = scaled(view, scale);
  return Math.max(width, height) <= LONGEST_SIDE && width * height <= MOST_MEGAPIXELS * 1e6;
}

/** A small file may claim any size, and its pixels would take gigabytes. */
export function checkImageSize(size: Size): void {
  if (!isDrawable(size, 1))
    throw new Error(`It has ${size.width}x${size.height} pixels, and may have ${SIZE_LIMIT}`);
}

/** The size in pixels. It throws past the limit. */
export function pictureSize(view: Size, scale: number): Size {
  const size = scaled(view, scale);
  if (isDrawable(view, scale)) return size;
  throw previewError("picture-too-large", size.width, size.height, SIZE_LIMIT);
}

export function isScale(value: number): boolean {
  return value >= 0.1 && value <= 8;
}

/** As CSS writes it. The `#` may be left out, since shells take it for a comment. */
export function parseColor(text: string): string | undefined {
  if (["black", "white", "transparent"].includes(text)) return text;
  return /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(text)
    ? text.replace(/^#?/, "#")
    : undefined;
}
