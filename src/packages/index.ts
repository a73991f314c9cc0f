// All that the registry uses of the package manager. It imports no other file of this folder.
export { type ArchiveContents, readArchive } from "./archive/read";
export { defaultAlias } from "./manifest/add";
export { DEPENDENCY_TABLES } from "./manifest/dependencies";
export { manifestFromJson, manifestToJson } from "./manifest/json";
export { parseManifest } from "./manifest/read";
export { type Candidate, idOf, type Manifest, REALMS, type RegistryDependency } from "./model";
export { isPackageName } from "./names";
export { request, WALLY_HEADERS } from "./network/http";
export { redact } from "./network/redact";
export { sourceError } from "./sources/errors";
export { createRepository, fetchInto, lacksReference, runGit } from "./sources/git/command";
export { ObjectReader } from "./sources/git/objects";
export { candidateFromJson, openRegistry, type Registry } from "./sources/registry";
export { sha256 } from "../support/digest";
export { compareText, compareVersions, isPrerelease, isVersion } from "./versions";
