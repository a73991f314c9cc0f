import { stripVTControlCharacters } from "node:util";
import { countLosses } from "../play/empty-folders";
import { playError } from "../play/errors";
import { compileIfStale } from "../project/compile";
import { refreshLuauTypes } from "../project/luau-types";
import { chooseProject, openWorkspace, type Workspace } from "../project/workspace";
import { isCi } from "../support/ci";
import { findInAnyCase } from "../support/find-file";
import { stderr } from "../support/output";
import type { Preparing } from "../testing/watch/watch";
import type { FlagValues } from "./command";
import { printNote, printWarning } from "./print";
import type { WORLD_FLAGS } from "./world-flags";

/** Brings a project up to date, then reads it. */
export async function prepareWorkspace(
  flags: FlagValues<typeof WORLD_FLAGS> & { ci?: boolean },
  purpose: "tests" | "script" | "play",
  watching?: Preparing,
): Promise<Workspace> {
  const forTests = purpose === "tests";
  const { project: projectFile, place } = flags;
  const request = {
    cwd: process.cwd(),
    projectFile,
    place,
    forTests,
    forPlaying: purpose === "play",
  };
  const choice = chooseProject(request);
  watching?.onFolder(choice.folder);
  if (!flags["no-install"] && findInAnyCase(choice.folder, "wally.toml")) {
    await (await import("./install-missing")).installMissing(choice.folder, flags.ci ?? isCi());
  }
  if (forTests) refreshLuauTypes(choice.folder);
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

/** The same, for a game that is to be played whole. */
export async function prepareGame(flags: FlagValues<typeof WORLD_FLAGS>): Promise<Workspace> {
  const workspace = await prepareWorkspace(flags, "play");
  const losses = countLosses(workspace);
  if (losses > 0) throw playError("broken-game", losses);
  printNote(workspace.description);
  return workspace;
}
