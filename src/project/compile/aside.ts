import { mkdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { hiddenFolder } from "../hidden-folder";
import { hash } from "./cache";
import { type Move, moved } from "./moves";
import type { Plan } from "./plan";

/** Sends all that a compile writes and that depends on its layout to `folder`. */
export function movesTo(folder: string, { config, include }: Plan): Move[] {
  const moves: Move[] = [
    [config.outDir, join(folder, "out")],
    [join(include, "flamework"), join(folder, "flamework")],
    [join(dirname(config.file), "flamework.build"), join(folder, "flamework.build")],
  ];
  return config.buildInfo ? [...moves, [config.buildInfo, join(folder, "tsbuildinfo")]] : moves;
}

/** The same build, written where the user neither syncs nor publishes it. */
export function setAside(plan: Plan, command: string): Plan {
  const folder = hiddenFolder(plan.folder, `build-${hash(command).slice(0, 8)}`);
  const moves = movesTo(folder, plan);
  const { outDir, buildInfo } = plan.config;
  const config = {
    ...plan.config,
    outDir: moved(outDir, moves),
    buildInfo: buildInfo && moved(buildInfo, moves),
  };
  return { ...plan, config, moves };
}

/** A project that maps the folder around a moved one finds it only if it is listed there. */
export function markUsualFolders({ moves }: Plan): void {
  for (const [usual, actual] of moves) {
    if (statSync(actual, { throwIfNoEntry: false })?.isDirectory())
      mkdirSync(usual, { recursive: true });
  }
}
