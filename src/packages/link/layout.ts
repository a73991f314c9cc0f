import { luauString } from "../../support/luau";
import { type Edge, type GraphNode, PACKAGE_FOLDERS, type Realm } from "../model";
import { linkError } from "./errors";
import { isServerOnly, placeNodes, rootEdges, runtimeEdges } from "./placement";

export const INDEX = "_Index";

export interface Link {
  target: GraphNode;
  /** The Luau expression for the target's module. */
  module: string;
}

/** Keyed by paths from the project's folder, with forward slashes. */
export interface Layout {
  packages: Map<string, GraphNode>;
  links: Map<string, Link>;
}

const NOT_IN_FILE_NAMES = /[\p{Cc}/\\:*?"<>|]/u;

const shortName = ({ manifest }: GraphNode): string => manifest.name.replace(/^.*\//, "");
const indexName = ({ id }: GraphNode): string => id.replace("/", "_");

/** Where every package and link goes. It touches no disk, so its errors change nothing. */
export function layOut(root: GraphNode, production: boolean, manifestFile: string): Layout {
  const placed = placeNodes(root, production);
  const layout: Layout = { packages: new Map(), links: new Map() };
  const taken = new Map<string, GraphNode>();
  const realmOf = (node: GraphNode): Realm => placed.get(node) ?? "dev";

  function indexFromElsewhere(target: GraphNode, asker: string): string {
    // Never the dev realm: a target lies at least as wide as what needs it.
    const realm = realmOf(target) === "shared" ? "shared" : "server";
    const place = root.manifest.place[realm];
    if (place) return `${place}.${INDEX}`;
    throw isServerOnly(target, root)
      ? linkError("server-package-exposed", manifestFile, asker, target.manifest.name)
      : linkError("no-place", manifestFile, asker, target.id, realm);
  }

  function addLink(owner: GraphNode, folder: string, { alias, target }: Edge, index: string): void {
    if (!alias || NOT_IN_FILE_NAMES.test(alias)) throw linkError("unusable-alias", owner.id, alias);
    const path = `${folder}/${alias}.lua`;
    const rival = taken.get(path.toLowerCase()) ?? target;
    if (rival !== target) throw linkError("alias-clash", owner.id, alias, rival.id, target.id);
    taken.set(path.toLowerCase(), target);
    const module = `${index}[${luauString(indexName(target))}][${luauString(shortName(target))}]`;
    layout.links.set(path, { target, module });
  }

  function addRootLink(edge: Edge): void {
    const realm = realmOf(edge.target);
    const hasPlace = realm !== "dev" && Boolean(root.manifest.place[realm]);
    // Wally asks for no `[place]` when two tables list a package: it puts both links beside it.
    const staysBeside =
      !hasPlace &&
      root.edges.some(({ table, target }) => table === realm && target === edge.target);
    if (realm === edge.table || staysBeside) {
      addLink(root, PACKAGE_FOLDERS[realm], edge, `script.Parent.${INDEX}`);
    } else {
      const index = indexFromElsewhere(
        edge.target,
        `The ${edge.table} dependency \`${edge.alias}\``,
      );
      addLink(root, PACKAGE_FOLDERS[edge.table], edge, index);
    }
  }

  rootEdges(root, production).forEach(addRootLink);
  for (const [node, realm] of placed) {
    const folder = `${PACKAGE_FOLDERS[realm]}/${INDEX}/${indexName(node)}`;
    layout.packages.set(`${folder}/${shortName(node)}`, node);
    for (const edge of runtimeEdges(node)) {
      const index =
        realmOf(edge.target) === realm
          ? "script.Parent.Parent"
          : indexFromElsewhere(edge.target, `\`${node.id}\`, in ${PACKAGE_FOLDERS[realm]},`);
      addLink(node, folder, edge, index);
    }
  }
  return layout;
}
