import { setTimeout as sleep } from "node:timers/promises";
import { isWithin } from "../project/compile/paths";
import { forgetAliases } from "../project/luaurc";
import { FolderWatcher } from "../testing/watch/triggers";
import { forgetTypeScriptSources } from "../world/typescript-sources";
import type { Preparing } from "./prepare";
import { printFailure, printNote, printWarning } from "./print";

/** Long enough for an editor's save to finish. */
const SETTLE_MS = 50;

/** Draws now, and again after each change to anything but the pictures in `output`. */
export async function redrawOnChange(
  draw: (watching: Preparing) => Promise<unknown>,
  output: string,
): Promise<never> {
  const isOwn = (path: string): boolean =>
    path === output || (isWithin(path, output) && /\.(png|svg)$/.test(path));
  for (;;) {
    let onChange = (): void => undefined;
    const changed = new Promise<void>((resolve) => (onChange = resolve));
    const watcher = new FolderWatcher(onChange, isOwn);
    watcher.add(process.cwd());
    await draw({
      onProject: (folder) => watcher.addProject(folder),
      onFolder: (folder) => watcher.add(folder),
      onWarning: printWarning,
    }).catch(printFailure);
    printNote("Waiting for changes");
    await changed;
    await sleep(SETTLE_MS);
    watcher.close();
    forgetAliases();
    forgetTypeScriptSources();
  }
}
