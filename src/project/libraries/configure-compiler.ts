import { dirname, join, relative } from "node:path";
import type { ErrorText } from "../../support/errors";
import { toPosix } from "../../support/paths";
import { compilerOption, pathIn, readChain } from "../compile/tsconfig";
import type { Field } from "../json";
import { SCOPE } from "./catalogue";
import { JsonEdit } from "./json-edit";

export const SOLID_PLUGIN = `./node_modules/${SCOPE}/solid/out/transformer`;

export const JSX_OF: Record<
  string,
  { jsxFactory: string; jsxFragmentFactory: string } | undefined
> = {
  "@studless/ui": { jsxFactory: "React.createElement", jsxFragmentFactory: "React.Fragment" },
  "@studless/solid": {
    jsxFactory: "SOLID.createElement",
    jsxFragmentFactory: "SOLID.createFragment",
  },
};

/** A template names a factory even when its package is absent. */
export const FACTORY_PACKAGES: Record<string, string | undefined> = {
  React: "@rbxts/react",
  Roact: "@rbxts/roact",
  Vide: "@rbxts/vide",
  SOLID: "@studless/solid",
};

export interface Addition {
  /** The folder of `package.json`. */
  folder: string;
  added: string[];
  /** The packages that the project had before. */
  had: ReadonlySet<string>;
  advise(text: ErrorText): void;
}

/** A list that a base config gives is replaced as a whole, so it has to be written out. */
function insertInto(
  edit: JsonEdit,
  name: string,
  list: Field | undefined,
  inherited: unknown[],
  index: number,
  item: unknown,
  change: string,
): void {
  if (list?.file === edit.file) edit.set(["compilerOptions", name, index], item, change);
  else edit.set(["compilerOptions", name], inherited.toSpliced(index, 0, item), change);
}

function addTypeRoot(edit: JsonEdit, chain: Field[], folder: string): void {
  const base = dirname(edit.file);
  const list = compilerOption(chain, "typeRoots");
  const roots = (list?.items() ?? []).map((root) => toPosix(relative(base, pathIn(base, root))));
  const ours = toPosix(relative(base, join(folder, "node_modules", SCOPE)));
  if (roots.includes(ours)) return;
  insertInto(edit, "typeRoots", list, roots, roots.length, ours, `added ${ours} to typeRoots`);
}

export function isSolidPlugin(plugin: unknown): boolean {
  return JSON.stringify(plugin).includes(`${SCOPE}/solid/out/transformer`);
}

function addSolidPlugin(edit: JsonEdit, chain: Field[]): void {
  const list = compilerOption(chain, "plugins");
  const plugins = (list?.items() ?? []).map(({ value }) => value);
  if (plugins.some(isSolidPlugin)) return;
  // First, because it must see each file as it was written.
  insertInto(
    edit,
    "plugins",
    list,
    plugins,
    0,
    { transform: SOLID_PLUGIN },
    "added solid's plugin",
  );
}

function setJsx(edit: JsonEdit, chain: Field[], { added, had, advise }: Addition): void {
  let factory = compilerOption(chain, "jsxFactory")?.string();
  const owner = FACTORY_PACKAGES[factory?.split(".")[0] ?? ""];
  let isInUse = factory !== undefined && (owner === undefined || had.has(owner));
  for (const name of added) {
    const jsx = JSX_OF[name];
    if (!jsx) continue;
    if (factory !== jsx.jsxFactory && isInUse) {
      advise({
        message: `JSX in this project means ${factory}, which was left as it is`,
        hint: `Start each file that uses ${name} with /** @jsx ${jsx.jsxFactory} */ and /** @jsxFrag ${jsx.jsxFragmentFactory} */`,
      });
      continue;
    }
    for (const [option, value] of Object.entries({ jsx: "react", ...jsx })) {
      if (compilerOption(chain, option)?.value === value) continue;
      edit.set(["compilerOptions", option], value, `set ${option} to ${value}`);
    }
    [factory, isInUse] = [jsx.jsxFactory, true];
  }
}

export function configureCompiler(file: string, addition: Addition): JsonEdit {
  const edit = new JsonEdit(file);
  const chain = readChain(file);
  addTypeRoot(edit, chain, addition.folder);
  if (addition.added.includes(`${SCOPE}/solid`)) addSolidPlugin(edit, chain);
  setJsx(edit, chain, addition);
  return edit;
}
