import { catalogue } from "../../support/errors";
import { displayPath } from "../../support/paths";

export const OR_SKIP = "Or pass `--no-build` to run the output as it is";

function shown(folder: string): string {
  const path = displayPath(folder);
  return path === "." ? "this folder" : `\`${path}\``;
}

export const compileError = catalogue({
  "no-node-modules": (config: string, folder: string) => ({
    message: `${displayPath(config)}: This roblox-ts project must be compiled, but its npm packages are not installed`,
    hint: `Run \`npm install\` in ${shown(folder)}. ${OR_SKIP}`,
  }),
  "no-compiler": (config: string, folder: string) => ({
    message: `${displayPath(config)}: This project must be compiled, but roblox-ts is not installed`,
    hint: `Run \`npm install --save-dev roblox-ts\` in ${shown(folder)}. ${OR_SKIP}`,
  }),
  "no-base-config": (config: string, base: string) => ({
    message: `${displayPath(config)}: This extends \`${base}\`, which cannot be found`,
    hint: `Run \`npm install\`, or correct \`extends\`. ${OR_SKIP}`,
  }),
  "project-encoding": (project: string) => ({
    message: `${displayPath(project)}: roblox-ts cannot read a project file that is UTF-16 or has a byte-order mark`,
    hint: "Save the file as UTF-8, without the mark",
  }),
  "compile-failed": (config: string, command: string) => ({
    message: `${displayPath(config)}: This project did not compile, so nothing was run\nThe command was \`${command}\``,
    hint: `Mend what roblox-ts reports above. ${OR_SKIP}`,
  }),
});
