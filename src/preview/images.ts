import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { imageSize } from "image-size";
import { readJson } from "../project/json";
import { messageOf, systemCode } from "../support/errors";
import { previewError } from "./errors";
import { checkImageSize } from "./settings";

export const IMAGE_MAPPING = "studless.images.json";

const MEDIA_TYPES = new Map([
  ["png", "image/png"],
  ["jpg", "image/jpeg"],
  ["gif", "image/gif"],
]);

export interface Bitmap {
  width: number;
  height: number;
  dataUrl: string;
}

/** One name for the several ways to write an asset's id. */
function canonical(asset: string): string {
  const id = /^(?:rbxassetid:\/\/|https?:\/\/[^?]*roblox\.com\/[^?]*\?id=)?(\d+)$/i.exec(
    asset.trim(),
  );
  return id ? `rbxassetid://${id[1]}` : asset;
}

function readBitmap(file: string, asset: string): Bitmap {
  try {
    const bytes = readFileSync(file);
    const { width, height, type = "" } = imageSize(bytes);
    const mediaType = MEDIA_TYPES.get(type);
    if (!mediaType) throw new Error(`Its format is ${type}`);
    checkImageSize({ width, height });
    return { width, height, dataUrl: `data:${mediaType};base64,${bytes.toString("base64")}` };
  } catch (error) {
    const cause = systemCode(error) === "ENOENT" ? "There is no such file" : messageOf(error);
    throw previewError("bad-image", file, asset, cause);
  }
}

/** The local files that stand for Roblox's image assets. */
export class Images {
  /** The assets that were asked for and have no file. */
  readonly unmapped = new Set<string>();
  /** Each use of one of those, in order. */
  readonly placeholders: string[] = [];
  readonly files = new Map<string, string>();
  private readonly bitmaps = new Map<string, Bitmap>();

  /** Without a `mapping` file, this reads the project's own, if it has one. */
  constructor(projectFolder: string, mapping?: string) {
    const file = resolve(mapping ?? join(projectFolder, IMAGE_MAPPING));
    if (mapping === undefined && !existsSync(file)) return;
    for (const field of readJson(file).members()) {
      this.files.set(canonical(field.key), resolve(dirname(file), field.string()));
    }
  }

  find(asset: string): Bitmap | undefined {
    const file = this.files.get(canonical(asset));
    if (file === undefined) {
      if (asset === "") return undefined;
      this.unmapped.add(canonical(asset));
      this.placeholders.push(canonical(asset));
      return undefined;
    }
    const bitmap = this.bitmaps.get(file) ?? readBitmap(file, asset);
    this.bitmaps.set(file, bitmap);
    return bitmap;
  }
}
