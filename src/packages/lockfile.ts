// wally.lock, as Wally writes it, with two more keys that Wally passes over.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { StudlessError } from "../support/errors";
import { findInAnyCase } from "../support/find-file";
import { readText } from "../support/text";
import { formatError } from "./format-errors";
import { lockedSource, parseLockedSource } from "./locked-source";
import { compareBytes } from "./manifest/dependencies";
import { checkVersion } from "./manifest/fields";
import { parseDocument, type Table } from "./manifest/table";
import { type Edge, type Graph, type GraphNode, REALMS } from "./model";
import { checkPackageName, isPackageName } from "./names";
import { compareText, compareVersions, isVersion } from "./versions";

export { lockedSource, parseLockedSource };

export const LOCKFILE_NAME = "wally.lock";

/** The folder's lockfile, or where a new one goes. */
export function lockfileIn(folder: string): string {
  return findInAnyCase(folder, LOCKFILE_NAME) ?? join(folder, LOCKFILE_NAME);
}

/** Of our additions. A lockfile without any has no such line, and is exactly Wally's. */
const FORMAT = 1;
const FORMAT_LINE = /^# Studless lockfile format (\d+)/m;

type Pair = [alias: string, id: string];

export interface LockedPackage {
  name: string;
  version: string;
  /** The SHA-256 of its archive, in hex. */
  checksum?: string | undefined;
  source?: string | undefined;
  dependencies: Pair[];
}

function isPair(value: unknown): value is Pair {
  if (!Array.isArray(value) || value.length !== 2) return false;
  if (!value.every((item) => typeof item === "string")) return false;
  const [, name = "", version = ""] = /^(.*)@(.*)$/.exec(value[1] ?? "") ?? [];
  return isPackageName(name) && isVersion(version);
}

function readEntry(entry: Table, folder: string): LockedPackage {
  const name = entry.required("name", checkPackageName);
  const version = entry.required("version", checkVersion);
  const checksum = entry.string("checksum");
  if (checksum !== undefined && !/^[0-9a-f]{64}$/.test(checksum)) {
    throw entry.wrongType("checksum", "a SHA-256 of 64 hex digits");
  }
  entry.optional("source", (text) => parseLockedSource(text, folder));
  const dependencies = entry.get("dependencies") ?? [];
  if (!Array.isArray(dependencies) || !dependencies.every(isPair)) {
    throw entry.wrongType("dependencies", 'a list of ["Alias", "scope/name@version"]');
  }
  return { name, version, checksum, source: entry.string("source"), dependencies };
}

export function readLockfile(folder: string): LockedPackage[] | undefined {
  const file = lockfileIn(folder);
  if (!existsSync(file)) return undefined;
  const text = readText(file);
  const format = FORMAT_LINE.exec(text)?.[1];
  if (format && Number(format) > FORMAT) throw formatError("newer-lockfile", file, format, FORMAT);
  try {
    const entries = parseDocument(text, file).tables("package");
    // Wally's format has a shape for git packages, which it never writes and skips when reading.
    return entries
      .filter((entry) => entry.has("version") || !entry.has("commit"))
      .map((entry) => readEntry(entry, folder));
  } catch (error) {
    const isPlain = error instanceof StudlessError && !/conflict|lockfile/.test(error.code);
    throw isPlain ? formatError("bad-lockfile", error.message) : error;
  }
}

function sortedEdges(edges: Edge[], rank: (edge: Edge) => number): Edge[] {
  return edges.toSorted((a, b) => rank(a) - rank(b) || compareBytes(a.alias, b.alias));
}

/**
 * Wally groups a package's dependencies by the realm that each had when its breadth-first walk
 * came by, which is not always the final one. This walks the same way. Realms are their indexes.
 */
function realmsWhenReached({ roots }: Graph): Map<Edge, number> {
  const tableOf = (edge: Edge): number => REALMS.indexOf(edge.table);
  const widest = new Map(roots.map((root) => [root, REALMS.indexOf(root.manifest.realm)]));
  const queue = roots
    .flatMap((root) => sortedEdges(root.edges, tableOf))
    .map((edge): [Edge, number] => [edge, tableOf(edge)]);
  const realms = new Map<Edge, number>();
  for (const [edge, origin] of queue) {
    const earlier = widest.get(edge.target);
    const realm = Math.min(origin, earlier ?? origin);
    widest.set(edge.target, realm);
    realms.set(edge, realm);
    if (earlier !== undefined) continue;
    for (const next of sortedEdges(edge.target.edges, tableOf)) queue.push([next, origin]);
  }
  return realms;
}

function renderPairs(node: GraphNode, realms: Map<Edge, number>): string[] {
  const lines = new Map<string, string>();
  for (const edge of sortedEdges(node.edges, (one) => realms.get(one) ?? 0)) {
    const pair = `[${JSON.stringify(edge.alias)}, "${edge.target.id}"]`;
    lines.set(`${realms.get(edge)} ${pair}`, pair);
  }
  return [...lines.values()];
}

/** By scope, name and version. Comparing whole names would put `a-b/x` before `a/x`. */
export function compareNodes({ manifest: a }: GraphNode, { manifest: b }: GraphNode): number {
  const key = (name: string): string => name.replace("/", " ");
  return compareText(key(a.name), key(b.name)) || compareVersions(a.version, b.version);
}

/** Keeps the line endings of `previousText`, and the layout of the Wally that wrote it. */
export function renderLockfile(graph: Graph, folder: string, previousText = ""): string {
  const previous = previousText.replaceAll("\r\n", "\n");
  const isMultiLine =
    /^dependencies = \[$/m.test(previous) ||
    (previous.endsWith("[]\n\n") && !previous.includes("= [["));
  const realms = realmsWhenReached(graph);
  const entries = graph.nodes.toSorted(compareNodes).flatMap((node) => {
    const source = lockedSource(node.source, folder);
    const pairs = renderPairs(node, realms);
    return [
      "",
      "[[package]]",
      `name = "${node.manifest.name}"`,
      `version = "${node.manifest.version}"`,
      ...(source ? [`source = ${JSON.stringify(source)}`] : []),
      ...(node.checksum ? [`checksum = "${node.checksum}"`] : []),
      ...(isMultiLine && pairs.length > 0
        ? ["dependencies = [", ...pairs.map((pair) => `\t${pair},`), "]"]
        : [`dependencies = [${pairs.join(", ")}]`]),
    ];
  });
  const hasAdditions = entries.some((line) => /^(?:source|checksum) /.test(line));
  return [
    "# This file is automatically @generated by Wally.",
    "# It is not intended for manual editing.",
    ...(hasAdditions ? [`# Studless lockfile format ${FORMAT}`] : []),
    // Wally writes this word whatever the registry is.
    'registry = "test"',
    ...entries,
    ...(isMultiLine ? ["", ""] : [""]),
  ].join(previous === previousText ? "\n" : "\r\n");
}
