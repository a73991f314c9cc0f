import { existsSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { readText } from "../support/text";
import type { ScriptIndex } from "./failure";
import type { World } from "./world";

/** Where npm, Wally, Rotriever and pesde put what they install. */
const INSTALL_FOLDER = /[\\/](node_modules|_Index|\.pesde)[\\/]/;

function submoduleFolders(projectFolder: string): string[] {
  const list = join(projectFolder, ".gitmodules");
  if (!existsSync(list)) return [];
  const paths = readText(list).matchAll(/^\s*path\s*=\s*(.+?)\s*$/gm);
  return Array.from(paths, ([, path = ""]) => resolve(projectFolder, path) + sep);
}

/** Returns a test for whether a file is somebody else's code: a package or a git submodule. */
export function installedFileTest(projectFolder: string): (file: string) => boolean {
  const submodules = submoduleFolders(projectFolder);
  return (file) => {
    // The project itself may lie inside such a folder.
    const inner = file.startsWith(projectFolder + sep) ? file.slice(projectFolder.length) : file;
    return INSTALL_FOLDER.test(inner) || submodules.some((folder) => file.startsWith(folder));
  };
}

/** For a job that has no test framework to hide. */
export function scriptIndexOf({ scriptsByChunkName }: World, folder: string): ScriptIndex {
  const isInstalled = installedFileTest(folder);
  return {
    scriptsByChunkName,
    isForeign: (node) => isInstalled(node.source?.file ?? ""),
    isHidden: (node) => node.name === "RuntimeLib",
  };
}
