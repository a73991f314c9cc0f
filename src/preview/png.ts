import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { messageOf } from "../support/errors";
import { packageRoot } from "../support/paths";
import { previewError } from "./errors";

type Renderer = typeof import("@resvg/resvg-wasm");

let renderer: Promise<Renderer> | undefined;

async function loadRenderer(): Promise<Renderer> {
  const resvg = await import("@resvg/resvg-wasm");
  const ours = createRequire(join(packageRoot, "package.json"));
  await resvg.initWasm(readFile(ours.resolve("@resvg/resvg-wasm/index_bg.wasm")));
  return resvg;
}

export async function toPng(svg: string): Promise<Buffer> {
  const { Resvg } = await (renderer ??= loadRenderer());
  try {
    // Text is already outlines.
    const document = new Resvg(svg, { font: { fontBuffers: [] } });
    const image = document.render();
    const png = Buffer.from(image.asPng());
    image.free();
    document.free();
    return png;
  } catch (error) {
    throw previewError("renderer-failed", messageOf(error));
  }
}
