import { readFileSync, realpathSync, existsSync } from "node:fs";
import { resolve } from "node:path";
import { parse, stringify } from "smol-toml";
import { markedEncoding } from "../../support/text";
import { type Dependency, type Realm, REALMS } from "../model";
import { publishError } from "./errors";
import type { LocalPackage } from "./local";

const TABLES: Record<Realm, string> = {
  shared: "dependencies",
  server: "server-dependencies",
  dev: "dev-dependencies",
};

function isPlainWally(bytes: Buffer): boolean {
  if (markedEncoding(bytes)) return false;
  const document = parse(bytes.toString());
  const entries = REALMS.flatMap((realm): unknown[] =>
    Object.values(document[TABLES[realm]] ?? {}),
  );
  const hasOurTables = "workspace" in document || "overrides" in document;
  return !hasOurTables && entries.every((entry) => typeof entry === "string");
}

/** The member that a dependency of `from` stands for once it is published. */
export function memberBehind(
  dependency: Dependency,
  from: LocalPackage,
  members: LocalPackage[],
): LocalPackage | undefined {
  const named = dependency.kind === "registry" ? dependency : dependency.published;
  if (named) return members.find(({ manifest }) => manifest.name === named.name);
  if (dependency.kind !== "path") return undefined;
  const target = resolve(from.folder, dependency.path);
  if (!existsSync(target)) return undefined;
  return members.find(({ folder }) => realpathSync.native(folder) === realpathSync.native(target));
}

function publishedTable(
  file: string,
  from: LocalPackage,
  realm: Realm,
  members: LocalPackage[],
): Record<string, string> {
  const entries = [...from.manifest.dependencies[realm]].flatMap(
    ([alias, dependency]): [string, string][] => {
      const named = dependency.kind === "registry" ? dependency : dependency.published;
      if (named) return [[alias, `${named.name}@${named.requirement.text}`]];
      // Nobody installs another package's dev dependencies.
      if (realm === "dev") return [];
      const member = memberBehind(dependency, from, members)?.manifest;
      if (!member) throw publishError("unpublishable-dependency", file, alias, dependency.kind);
      if (member.private) throw publishError("private-dependency", file, alias, member.name);
      // Wally misreads a build tag in a requirement.
      return [[alias, `${member.name}@${member.version.replace(/\+.*/, "")}`]];
    },
  );
  return Object.fromEntries(entries);
}

function withoutBlanks(table: Record<string, unknown>): Record<string, unknown> {
  const isBlank = (value: unknown): boolean =>
    !value || (typeof value === "object" && Object.keys(value).length === 0);
  return Object.fromEntries(Object.entries(table).filter(([, value]) => !isBlank(value)));
}

/** The archive's wally.toml: the author's own if Wally can read all of it, or else a clean one. */
export function publishedManifest(
  file: string,
  local: LocalPackage,
  members: LocalPackage[],
): Buffer {
  const original = readFileSync(file);
  if (isPlainWally(original)) return original;

  const { name, version, registry, realm, description, license, homepage, repository } =
    local.manifest;
  const { authors, include, exclude, place } = local.manifest;
  const about = { description, license, homepage, repository, authors, include, exclude };
  const document: Record<string, unknown> = {
    package: withoutBlanks({
      name,
      version,
      registry,
      realm,
      ...about,
      private: local.manifest.private,
    }),
    place: withoutBlanks({ "shared-packages": place.shared, "server-packages": place.server }),
  };
  for (const table of REALMS) document[TABLES[table]] = publishedTable(file, local, table, members);
  return Buffer.from(stringify(withoutBlanks(document)));
}
