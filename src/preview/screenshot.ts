import type { DisplayList } from "../../types/display-list";
import { previewError } from "./errors";
import { Images } from "./images";
import { toPng } from "./png";
import { COLORS, DEFAULT_BACKGROUND, isScale, parseColor, SCALES } from "./settings";
import { toSvg } from "./svg";

export interface ScreenshotLook {
  scale?: number;
  background?: string;
}

/** `placeholders` are the ids of the images that have no file, in the order drawn. */
export async function takeScreenshot(
  list: DisplayList,
  look: ScreenshotLook,
  projectFolder: string,
): Promise<{ png: Buffer; placeholders: string[] }> {
  const { scale = 1, background: wanted = DEFAULT_BACKGROUND } = look;
  const background = parseColor(wanted);
  if (!isScale(scale)) throw previewError("bad-screenshot-option", "scale", String(scale), SCALES);
  if (!background) throw previewError("bad-screenshot-option", "background", wanted, COLORS);
  const images = new Images(projectFolder);
  const png = await toPng(toSvg(list, { scale, background, images }));
  return { png, placeholders: images.placeholders };
}
