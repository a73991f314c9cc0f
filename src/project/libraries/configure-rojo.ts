import { readdirSync } from "node:fs";
import { join } from "node:path";
import { isObject, readJson } from "../json";
import { isProjectName } from "../locate";
import { SCOPE } from "./catalogue";
import { JsonEdit } from "./json-edit";

const RBXTS_FOLDER = /(?<=node_modules[\\/])@rbxts[\\/]?$/;

function pathOf(node: unknown): string {
  const path = isObject(node) && isObject(node.$path) ? node.$path.optional : Object(node).$path;
  return typeof path === "string" ? path : "";
}

function mapScope(edit: JsonEdit, node: unknown, at: string[]): void {
  if (!isObject(node)) return;
  for (const [name, child] of Object.entries(node)) {
    if (name.startsWith("$")) continue;
    if (!RBXTS_FOLDER.test(pathOf(child))) mapScope(edit, child, [...at, name]);
    else if (!(SCOPE in node)) {
      const $path = pathOf(child).replace(RBXTS_FOLDER, SCOPE);
      edit.set([...at, SCOPE], { $path }, `mapped ${$path}`);
    }
  }
}

/** Maps our scope beside `@rbxts`, in each of a folder's Rojo projects that maps that. */
export function configureRojo(folder: string): JsonEdit[] {
  return readdirSync(folder)
    .filter(isProjectName)
    .map((name) => {
      const edit = new JsonEdit(join(folder, name));
      mapScope(edit, readJson(edit.file).get("tree").value, ["tree"]);
      return edit;
    });
}
