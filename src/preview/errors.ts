import { catalogue } from "../support/errors";
import { displayPath } from "../support/paths";

export const previewError = catalogue({
  "no-such-story": (path: string) => ({
    message: `${displayPath(path)}: There is no such file`,
    hint: "Give the path of a story, such as `src/Button.story.luau`, or of a folder of stories",
  }),
  "not-a-story": (file: string) => ({
    message: `${displayPath(file)} is no ModuleScript of this project, so it cannot be a story`,
    hint: "Give a `.story.luau` or `.story.tsx` file, and with `--project`, a project that maps it",
  }),
  "no-stories": (folder: string) => ({
    message: `The project has no story in ${displayPath(folder)}`,
    hint: "A story's name ends in `.story`. With `--project`, choose a project that maps them",
  }),
  "one-file-many-stories": (file: string, count: number) => ({
    message: `${displayPath(file)} can hold only one of these ${count} stories`,
    hint: "Give `-o` a folder",
  }),
  "picture-too-large": (width: number, height: number, limit: string) => ({
    message: `A picture of ${width}x${height} pixels is too large: it may have ${limit}`,
    hint: "Draw a smaller object, or choose a smaller viewport or scale",
  }),
  "picture-unwritable": (file: string, cause: string) => ({
    message: `${displayPath(file)} cannot be written: ${cause}`,
    hint: "Give `-o` another path",
  }),
  "bad-image": (file: string, asset: string, cause: string) => ({
    message: `${displayPath(file)} cannot be drawn for ${asset}: ${cause}`,
    hint: "Map the asset to a PNG, JPEG or GIF file",
  }),
  "bad-screenshot-option": (option: string, value: string, expected: string) => ({
    message: `The option ${option} cannot be \`${value}\``,
    hint: `It takes ${expected}`,
  }),
  "renderer-failed": (cause: string) => ({
    message: `The renderer could not make a PNG of this picture: ${cause}`,
    hint: "Write it as SVG, and please report this",
  }),
});
