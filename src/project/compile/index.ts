import type { ProjectChoice } from "../workspace/choose";
import type { Compiling } from "./compile";
import { lineFinders } from "./line-maps";
import { currentMoves } from "./moves";
import { nearestFolderWith } from "./paths";

/** Compiles the roblox-ts output that a project maps, if it has any and that is stale. */
export async function compileIfStale(
  choice: ProjectChoice,
  forTests: boolean,
  compiling: Compiling,
): Promise<void> {
  currentMoves.length = 0;
  lineFinders.clear();
  if (choice.projectFile === undefined && !forTests) return;
  if (nearestFolderWith("package.json", choice.folder) === undefined) return;
  const { compileProject } = await import("./compile");
  await compileProject(choice, forTests, compiling);
}
