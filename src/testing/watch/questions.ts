// Turns what a job loaded into questions that outlast the ids of one load.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { foldersUpFrom } from "../../project/compile/paths";
import { ALIAS_FILES, resolveAlias } from "../../project/luaurc";
import type { InstanceNode } from "../../project/tree";
import { messageOf } from "../../support/errors";
import { snapshotFolderOf } from "../snapshots/locations";
import type { Question, View } from "./view";

/** Modules that act on every spec below their parent. */
const INHERITED_MODULES = ["init.spec", "jest.config"];

export function contentOf(file: string): Question {
  return {
    id: `file ${file}`,
    answer: (view) => view.fingerprints.of(file),
    isInDoubt: (view) => view.fingerprints.wasWrittenSince(file),
    folders: [dirname(file)],
  };
}

function about(
  view: View,
  node: InstanceNode,
  topic: string,
  answer: (later: View, found: InstanceNode | undefined) => unknown,
): Question[] {
  const address = view.addressOf(node);
  if (!address) return [];
  const id = `${JSON.stringify(address)} ${topic}`;
  return [{ id, answer: (later) => answer(later, later.nodeAt(address)) }];
}

function instance(view: View, node: InstanceNode): Question[] {
  return about(view, node, "itself", (later, found) => later.describe(found));
}

function child(view: View, parent: InstanceNode, name: string): Question[] {
  return about(view, parent, `child ${name}`, (later, found) =>
    later.describe(found && later.world.place.childNamed(found, name)),
  );
}

function script(view: View, node: InstanceNode): Question[] {
  return [...instance(view, node), ...(node.source ? [contentOf(node.source.file)] : [])];
}

function aliasFolders(file: string, path: string): string[] {
  const [alias = "", ...rest] = path.split("/");
  const folders = [...foldersUpFrom(dirname(file))].filter((each) =>
    ALIAS_FILES.some((name) => existsSync(join(each, name))),
  );
  try {
    const base = resolveAlias(file, alias);
    return base === undefined
      ? folders
      : [...folders, dirname(join(base, ...rest)), join(base, ...rest)];
  } catch {
    return folders;
  }
}

function required(_: View, node: InstanceNode, path: string): Question[] {
  // Only its file matters, and the node itself would keep its whole tree alive.
  const from = { ...node, children: [] };
  const file = from.source?.file ?? "";
  const answer = (later: View): unknown => {
    try {
      const found = later.world.files.required(from, path);
      return [later.addressOf(found), later.describe(found)];
    } catch (error) {
      return messageOf(error);
    }
  };
  return [{ id: `required ${file} ${path}`, answer, folders: aliasFolders(file, path) }];
}

const TAGGED: Question = {
  id: "tagged",
  answer: (view) =>
    view.world.place.tagged().map((node) => [view.addressOf(node), view.describe(node)]),
};

const SCRIPTS: Question = {
  id: "scripts",
  answer: (view) =>
    view.world.place.scripts().map((node) => [view.addressOf(node), view.describe(node)]),
};

const SIGNALS: Question = { id: "signals", answer: (view) => view.world.place.defersSignals };

/** By the kind of key. `src/world/world.ts` answers the same keys. */
const BY_KIND = new Map<string, (view: View, node: InstanceNode, rest: string) => Question[]>([
  ["node", instance],
  ["child", child],
  ["file", script],
  ["script", script],
  ["source", script],
  ["required", required],
  [
    "children",
    (view, node) =>
      about(view, node, "children", (later, found) =>
        later.childrenOf(found).map((each) => later.describe(each)),
      ),
  ],
]);

export function questionsBehind(view: View, key: string): Question[] {
  if (key === "tagged") return [TAGGED];
  if (key === "scripts") return [SCRIPTS];
  const [, kind = "", id, rest = ""] = /^(\w+)\/(\d+)(?:\/(.*))?$/s.exec(key) ?? [];
  const node = view.world.place.find(Number(id));
  return (node && BY_KIND.get(kind)?.(view, node, rest)) ?? [];
}

function snapshotsOf(spec: InstanceNode, folder: string): Question {
  const stem = `${spec.name}.snap.`;
  const answer = (view: View): unknown =>
    (existsSync(folder) ? readdirSync(folder) : [])
      .filter((name) => name.startsWith(stem))
      .map((name) => view.fingerprints.of(join(folder, name)));
  return { id: `snapshots ${join(folder, stem)}`, answer, folders: [folder], isVolatile: true };
}

/** What a spec rests on that the tool looks up for it. Ask these once its snapshots are written. */
export function questionsAround(view: View, spec: InstanceNode): Question[] {
  const inherited = view.world.place
    .ancestorsOf(spec)
    .flatMap((ancestor) => INHERITED_MODULES.flatMap((name) => child(view, ancestor, name)));
  const folder = snapshotFolderOf(spec);
  const snapshots = folder === undefined ? [] : [snapshotsOf(spec, folder)];
  return [SIGNALS, ...script(view, spec), ...inherited, ...snapshots];
}
