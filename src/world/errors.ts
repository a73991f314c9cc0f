import { catalogue } from "../support/errors";
import { displayPath } from "../support/paths";

export const worldError = catalogue({
  "no-such-script": (file: string) => ({
    message: `${displayPath(file)}: There is no such file`,
    hint: "Give the path of a `.luau` or `.lua` file",
  }),
  "unknown-alias": (path: string, alias: string) => ({
    message: `Cannot require "${path}": ${alias} is not a known alias`,
    hint: "Define it under `aliases` in a `.luaurc` file",
  }),
  "other-runtime-library": (path: string, command: string) => ({
    message: `Cannot require "${path}": Roblox has no such library`,
    hint: `This code is written for \`${command}\`. Run it with that, or list its test under \`ignore\` in studless.toml`,
  }),
  "module-not-found": (path: string, target: string) => ({
    message: `Cannot require "${path}": there is no module at ${displayPath(target)}`,
  }),
});
