import { stripVTControlCharacters } from "node:util";
import { compileIfStale } from "../project/compile";
import { chooseProject, openWorkspace, type Workspace } from "../project/workspace";
import { isCi } from "../support/ci";
import { findInAnyCase } from "../support/find-file";
import { stderr } from "../support/output";
import type { Watching } from "../testing/watch/watch";
import type { Flag, FlagValues } from "./command";
import { printNote, printWarning } from "./print";

/** The flags of every command that runs a project's code. */
export const WORLD_FLAGS = {
  project: { value: "FILE", help: "The Rojo project. By default, the evident one" },
  vm: { value: "native|wasm", choices: ["native", "wasm"], help: "By default, native if built" },
  "no-install": { help: "Do not install missing packages" },
  "no-build": { help: "Do not compile a stale roblox-ts project" },
} as const satisfies Record<string, Flag>;

export type Preparing = Pick<Watching, "onFolder" | "onWarning" | "residents">;

/** Brings a project up to date, then reads it. */
export async function prepareWorkspace(
  flags: FlagValues<typeof WORLD_FLAGS> & { ci?: boolean },
  forTests: boolean,
  watching?: Preparing,
): Promise<Workspace> {
  const request = { cwd: process.cwd(), projectFile: flags.project, forTests };
  const choice = chooseProject(request);
  watching?.onFolder(choice.folder);
  if (!flags["no-install"] && findInAnyCase(choice.folder, "wally.toml")) {
    await (await import("./install-missing")).installMissing(choice.folder, flags.ci ?? isCi());
  }
  if (!flags["no-build"]) {
    await compileIfStale(choice, forTests, {
      ...watching,
      onNote: printNote,
      onReport: (text) => stderr.write(stderr.isTerminal ? text : stripVTControlCharacters(text)),
    });
  }
  const workspace = await openWorkspace(request, watching?.onFolder);
  workspace.warnings.forEach(watching?.onWarning ?? printWarning);
  return workspace;
}
