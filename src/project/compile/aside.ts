import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { hash } from "./cache";
import { type Move, moved } from "./moves";
import type { Plan } from "./plan";

/** It ignores itself, so that no project needs a line in its `.gitignore`. */
const HIDDEN_FOLDER = ".studless";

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
  const hidden = join(plan.folder, HIDDEN_FOLDER);
  const folder = join(hidden, `build-${hash(command).slice(0, 8)}`);
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(hidden, ".gitignore"))) writeFileSync(join(hidden, ".gitignore"), "*\n");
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
