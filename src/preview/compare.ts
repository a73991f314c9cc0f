import { imageSize } from "image-size";
import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";
import { checkImageSize } from "./settings";

export interface Tolerance {
  /** How far a pixel's colour may stray, from 0 to 1. */
  threshold?: number;
  maxDiffPixels?: number;
}

export interface Difference {
  summary: string;
  /** The expected picture, the received one, and the pixels that differ, side by side. */
  picture: Buffer;
}

function padded(image: PNG, width: number, height: number): PNG {
  const larger = new PNG({ width, height });
  PNG.bitblt(image, larger, 0, 0, image.width, image.height, 0, 0);
  return larger;
}

/** Throws if `expected` is no PNG. */
export function comparePngs(
  expected: Buffer,
  received: Buffer,
  tolerance: Tolerance,
): Difference | undefined {
  if (expected.equals(received)) return undefined;
  checkImageSize(imageSize(expected));
  const [before, after] = [PNG.sync.read(expected), PNG.sync.read(received)];
  const width = Math.max(before.width, after.width);
  const height = Math.max(before.height, after.height);
  const panels = [
    padded(before, width, height),
    padded(after, width, height),
    new PNG({ width, height }),
  ] as const;
  // The renderer gives the same pixels everywhere, so by default every change counts.
  const options = { threshold: tolerance.threshold ?? 0, includeAA: true };
  const count = pixelmatch(panels[0].data, panels[1].data, panels[2].data, width, height, options);
  const isResized = before.width !== after.width || before.height !== after.height;
  if (!isResized && count <= (tolerance.maxDiffPixels ?? 0)) return undefined;

  const picture = new PNG({ width: width * panels.length, height });
  panels.forEach((panel, index) =>
    PNG.bitblt(panel, picture, 0, 0, width, height, index * width, 0),
  );
  const summary = isResized
    ? `Expected ${before.width}x${before.height} pixels, received ${after.width}x${after.height}`
    : `${count} of ${width * height} pixels differ`;
  return { summary, picture: PNG.sync.write(picture) };
}
