import { isWithin } from "../project/compile/paths";
import { ResidentCompilers } from "../project/compile/resident";
import { forgetAliases } from "../project/luaurc";
import { rerunOnChange } from "../project/watch";
import { forgetTypeScriptSources } from "../world/typescript-sources";
import type { Preparing } from "../testing/watch/watch";
import { printFailure, printNote, printWarning } from "./print";

/** Draws now, and again after each change to anything but the pictures in `output`. */
export function redrawOnChange(
  draw: (watching: Preparing) => Promise<unknown>,
  output: string,
): Promise<never> {
  const isOwn = (path: string): boolean =>
    path === output || (isWithin(path, output) && /\.(png|svg)$/.test(path));
  const residents = new ResidentCompilers();
  return rerunOnChange(async (onFolder) => {
    forgetAliases();
    forgetTypeScriptSources();
    onFolder(process.cwd());
    await draw({ onFolder, onWarning: printWarning, residents }).catch(printFailure);
    printNote("Waiting for changes");
  }, isOwn);
}
