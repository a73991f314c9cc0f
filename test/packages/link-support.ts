import { onTestFinished, vi } from "vitest";
import { linkPackages, type LinkOptions } from "../../src/packages/link/link";
import { placeNodes } from "../../src/packages/link/placement";
import type { GraphNode, Realm } from "../../src/packages/model";
import { fileInMemory, type PackageFiles } from "../../src/packages/sources/files";
import { type Files, sandbox } from "../support/sandbox";
import { treeOf } from "../support/tree";

export type TestNode = GraphNode & { contents: Record<string, string> };
type Needs = Partial<Record<Realm, Record<string, GraphNode>>>;

export function need(from: GraphNode, needs: Needs): void {
  for (const [table, targets] of Object.entries(needs)) {
    for (const [alias, target] of Object.entries(targets)) {
      from.edges.push({ alias, table, target } as GraphNode["edges"][number]);
    }
  }
}

/** `acme/NAME@1.0.0`, with only what linking looks at. */
export function node(name: string, needs: Needs = {}, manifest = {}): TestNode {
  const made = {
    id: `acme/${name}@1.0.0`,
    manifest: { name: `acme/${name}`, version: "1.0.0", realm: "shared", place: {}, ...manifest },
    edges: [],
    contents: { "init.lua": `return "${name}"` },
  } as unknown as TestNode;
  need(made, needs);
  return made;
}

export function filesOf(contents: Record<string, string>): PackageFiles {
  const files = Object.entries(contents).map(([path, text]) =>
    fileInMemory(path, Buffer.from(text)),
  );
  return { fingerprint: JSON.stringify(contents), folders: [], files };
}

export function linkedProject(files: Files = {}) {
  const box = sandbox(files);
  vi.stubEnv("STUDLESS_HOME", box.home);
  onTestFinished(() => void vi.unstubAllEnvs());
  const warnings: string[] = [];
  const link = (root: GraphNode, options: Partial<LinkOptions> = {}) => {
    const nodes = [...placeNodes(root, false).keys()] as TestNode[];
    return linkPackages({
      folder: box.root,
      root,
      files: new Map(nodes.map((each) => [each, filesOf(each.contents)])),
      originals: new Map(nodes.map((each) => [each.id, [filesOf(each.contents)]])),
      production: false,
      warn: ({ message }) => warnings.push(message),
      ...options,
    });
  };
  const isKept = ([path]: [string, unknown]) => path.startsWith(".studless-edits");
  const everything = () => Object.entries(treeOf(box.root));
  const tree = () => Object.fromEntries(everything().filter((entry) => !isKept(entry)));
  /** The texts of the edits that installs have kept, by their former paths. */
  const kept = () =>
    Object.fromEntries(
      everything()
        .filter((entry) => isKept(entry) && entry[1] !== null && !entry[0].endsWith(".gitignore"))
        .map(([path, text]) => [path.split("/").slice(2).join("/"), text]),
    );
  const fileNames = () =>
    Object.entries(tree()).flatMap(([path, text]) => (text === null ? [] : path));
  return { ...box, link, warnings, tree, kept, fileNames };
}
