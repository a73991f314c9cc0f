import { dirname, resolve } from "node:path";
import { previewError } from "../../preview/errors";
import { IMAGE_MAPPING, Images } from "../../preview/images";
import { drawStories } from "../../preview/preview";
import { writeAtomically } from "../../support/atomic-write";
import { messageOf } from "../../support/errors";
import { stderr, stdout } from "../../support/output";
import { displayPath } from "../../support/paths";
import type { Preparing } from "../../testing/watch/watch";
import { selectVm } from "../../vm/select";
import { formatFailure } from "../../world/code-frame";
import { defineCommand } from "../command";
import { prepareWorkspace } from "../prepare";
import { PREVIEW_FLAGS, readPreviewFlags } from "../preview-flags";
import { redrawOnChange } from "../preview-watch";
import { printNote } from "../print";

const ASSETS_NAMED = 5;

function noteUnmapped({ unmapped }: Images): void {
  if (unmapped.size === 0) return;
  const named = [...unmapped].slice(0, ASSETS_NAMED).map((asset) => JSON.stringify(asset));
  const rest = unmapped.size > named.length ? ` and ${unmapped.size - named.length} more` : "";
  printNote(
    `Drew placeholders for ${named.join(", ")}${rest}. ${IMAGE_MAPPING} can name their files`,
  );
}

function writePicture(file: string, content: Buffer): void {
  try {
    writeAtomically(file, content);
  } catch (error) {
    throw previewError("picture-unwritable", file, messageOf(error));
  }
  printNote(`Wrote ${displayPath(file)}`);
}

export const command = defineCommand({
  operands: "STORY...",
  arity: [1, Infinity],
  flags: PREVIEW_FLAGS,
  examples: [
    "studless preview src/Button.story.luau -o button.png",
    "studless preview src/shop.story.tsx -o shop.svg --viewport 844x390 --control sale=true",
    "studless preview src/stories -o gallery --scale 2 --watch",
  ],
  async run(operands, flags) {
    const { options, scale, background } = readPreviewFlags(operands, flags);
    const vm = await selectVm(flags.vm, printNote);

    const draw = async (watching?: Preparing): Promise<number> => {
      for (const path of [...operands, flags.images ?? []].flat())
        watching?.onFolder(dirname(resolve(path)));
      const workspace = await prepareWorkspace(flags, "tests", watching);
      const images = new Images(workspace.folder, flags.images);
      for (const file of images.files.values()) watching?.onFolder(dirname(file));
      const appearance = { scale, background, images };
      const succeeded = await drawStories(workspace, vm, options, appearance, {
        onOutput(level, text) {
          if (level === "print" || level === "info") stdout.write(`${text}\n`);
          else stderr.write(`${stderr.style[level === "warn" ? "yellow" : "red"](text)}\n`);
        },
        onFailure(story, failure) {
          const heading = stderr.style.red(`${displayPath(story.file)} failed`);
          stderr.write(`${heading}\n${formatFailure(failure, stderr.style)}`);
        },
        onPicture: writePicture,
      });
      noteUnmapped(images);
      return Number(!succeeded);
    };
    return flags.watch ? redrawOnChange(draw, resolve(options.output)) : draw();
  },
});
