import { formatError } from "../format-errors";
import { type Manifest, REALMS } from "../model";
import { checkPackageName } from "../names";
import { isVersion } from "../versions";
import { DEPENDENCY_TABLES, type Inherit, readDependencies } from "./dependencies";
import type { Table } from "./table";

const TABLES = ["package", "place", "workspace", "overrides", ...Object.values(DEPENDENCY_TABLES)];
const PACKAGE_KEYS = [
  ...["name", "version", "registry", "realm", "description", "license", "authors"],
  ...["include", "exclude", "files", "private", "homepage", "repository"],
];

export function checkVersion(text: string): string {
  if (!isVersion(text.trim())) throw formatError("bad-version", text);
  return text.trim();
}

export function warnOfMisspellings(document: Table): void {
  document.warnOfNearMisses(TABLES);
  document.table("package").warnOfNearMisses(PACKAGE_KEYS);
  document
    .table("place")
    .warnOfNearMisses(["shared-packages", "server-packages", "readable-by-players"]);
  document.table("workspace").warnOfNearMisses(["members", "exclude", "dependencies"]);
}

/** Reads a manifest from its TOML or its JSON, which have the same keys. */
export function readFields(document: Table, inherit?: Inherit): Manifest {
  if (!document.has("package")) throw document.missing("package");
  const about = document.table("package");
  const place = document.table("place");
  const name = about.required("name", checkPackageName);
  const version = about.required("version", checkVersion);
  const registry = about.required("registry", String);
  const realm = about.required("realm", (text) => REALMS.find((known) => known === text));
  if (!realm) throw about.wrongType("realm", '"shared", "server" or "dev"');
  return {
    name,
    version,
    registry,
    realm,
    description: about.string("description") ?? null,
    license: about.string("license") ?? null,
    homepage: about.string("homepage") ?? null,
    repository: about.string("repository") ?? null,
    authors: about.strings("authors") ?? [],
    include: about.strings("include") ?? [],
    exclude: about.strings("exclude") ?? [],
    files: about.strings("files"),
    private: about.boolean("private"),
    place: {
      shared: place.string("shared-packages"),
      server: place.string("server-packages"),
      readableByPlayers: place.strings("readable-by-players"),
    },
    dependencies: {
      shared: readDependencies(document.table(DEPENDENCY_TABLES.shared), inherit),
      server: readDependencies(document.table(DEPENDENCY_TABLES.server), inherit),
      dev: readDependencies(document.table(DEPENDENCY_TABLES.dev), inherit),
    },
  };
}
