import { lstatSync } from "node:fs";
import type { OnFolder } from "../../project/watch";
import type { Workspace } from "../../project/workspace";
import type { InstanceNode } from "../../project/tree";

function scriptFiles(node: InstanceNode, into = new Set<string>()): Set<string> {
  if (node.source?.isVerbatim) into.add(node.source.file);
  for (const child of node.children) scriptFiles(child, into);
  return into;
}

/** A project that was read while nothing happened. It holds no script's text, so edits leave it true. */
export class ReadAhead {
  private readonly scripts: Set<string>;

  private constructor(
    readonly workspace: Workspace,
    readonly folders: string[],
  ) {
    this.scripts = scriptFiles(workspace.game);
  }

  /** Nothing for a project that cannot be read. The next round will say why. */
  static async of(
    open: (onFolder: OnFolder) => Promise<Workspace>,
  ): Promise<ReadAhead | undefined> {
    const folders: string[] = [];
    const workspace = await open((folder) => void folders.push(folder)).catch(() => undefined);
    return workspace && new ReadAhead(workspace, folders);
  }

  holdsAfter(edited: string[] | undefined): boolean {
    // A link that quickly takes a file's place is heard as an edit, yet brings a folder to watch.
    const isPlain = (file: string): boolean =>
      lstatSync(file, { throwIfNoEntry: false })?.isFile() === true;
    return edited?.every((file) => this.scripts.has(file) && isPlain(file)) ?? false;
  }
}
