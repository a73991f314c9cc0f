import { luauString } from "../../support/luau";
import { newNode } from "../context";
import { isService } from "../reflection";
import { type InstanceNode, notableChildren } from "../tree";

/** The names that lead from the DataModel to an instance. */
export type InstancePath = readonly string[];

export const STORAGE: InstancePath = ["ReplicatedStorage"];

export function childNamed(node: InstanceNode, name: string): InstanceNode | undefined {
  return node.children.find((child) => child.name === name);
}

/** The instance at a path. Services and folders that are missing on the way are made. */
export function reach(game: InstanceNode, path: InstancePath): InstanceNode {
  return path.reduce((parent, name) => {
    const existing = childNamed(parent, name);
    if (existing) return existing;
    const isKnown = parent === game && (name === STORAGE[0] || isService(name));
    const made = newNode(name, isKnown ? name : "Folder");
    parent.children.push(made);
    return made;
  }, game);
}

/** Adds the children whose names are still free: what the project itself maps always wins. */
export function adopt(parent: InstanceNode, children: InstanceNode[]): void {
  const taken = new Set(parent.children.map(({ name }) => name));
  parent.children.push(...children.filter(({ name }) => !taken.has(name)));
}

export function requireExpression(path: InstancePath): string {
  return `require(game${path.map((name) => `:FindFirstChild(${luauString(name)})`).join("")})`;
}

/** Modules that return the modules at `home`. Copies would each load, and share no state. */
export function linksTo(home: InstancePath, nodes: InstanceNode[], file: string): InstanceNode[] {
  return nodes
    .filter(({ className }) => className === "ModuleScript")
    .map(({ name }) => ({
      ...newNode(name, "ModuleScript"),
      source: { file, read: () => `return ${requireExpression([...home, name])}\n` },
    }));
}

/** Where a project names a folder that its parent's `$path` has too, Rojo makes two and `roblox-cli` one. */
export function mergeTwinFolders(node: InstanceNode): void {
  const folders = new Map<string, InstanceNode>();
  const children = notableChildren(node);
  for (const child of children.filter(({ className }) => className === "Folder")) {
    const twin = folders.get(child.name);
    if (twin) {
      twin.children.push(...child.children);
      node.children = node.children.filter((each) => each !== child);
    } else folders.set(child.name, child);
  }
  folders.forEach(mergeTwinFolders);
  if (node.className === "DataModel") children.forEach(mergeTwinFolders);
}
