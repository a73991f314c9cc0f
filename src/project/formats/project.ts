import { realpathSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { toPosix } from "../../support/paths";
import { closest } from "../../support/suggest";
import { type Context, countInclusion, newNode, report, warn } from "../context";
import { projectError } from "../errors";
import { DEFAULT_PROJECTS, readPath } from "../files";
import { type Field, isObject, readJson } from "../json";
import { compareNames } from "../order";
import { applyValues } from "../properties";
import { isService } from "../reflection";
import { readIgnoreRule, readSyncRule } from "../rules";
import { inAnyCase } from "../spelling";
import type { InstanceNode } from "../tree";

const PROJECT_KEYS = [
  "$schema",
  "name",
  "tree",
  "emitLegacyScripts",
  "globIgnorePaths",
  "syncRules",
  "syncbackRules",
  "servePort",
  "serveAddress",
  "serveAllowedHosts",
  "servePlaceIds",
  "blockedPlaceIds",
  "placeId",
  "gameId",
];
const NODE_KEYS = [
  "$className",
  "$path",
  "$properties",
  "$attributes",
  "$id",
  "$ignoreUnknownInstances",
];

function unknownKey(field: Field, known: string[]): Error {
  const meant = closest(field.key, known);
  const hint = meant ? `Did you mean \`${meant}\`?` : "Remove it";
  return field.fault(`A project has no setting \`${field.key}\``, hint);
}

function inferClass(name: string, parentClass: string | undefined): string | undefined {
  const isKnown =
    (parentClass === "DataModel" && isService(name)) ||
    (parentClass === "StarterPlayer" && /^Starter(?:Player|Character)Scripts$/.test(name)) ||
    (parentClass === "Workspace" && name === "Terrain");
  return isKnown ? name : undefined;
}

function readMapped(context: Context, field: Field): InstanceNode | undefined {
  const isOptional = isObject(field.value);
  const written = (isOptional ? field.get("optional") : field).string();
  // Projects written on Windows may part their folders with backslashes.
  const named = resolve(dirname(field.file), written.replaceAll("\\", "/"));
  const path = context.redirect?.(named) ?? named;
  const node = readPath(context, path);
  if (node || context.isPending?.(path)) return node;
  const real = inAnyCase(path);
  if (real !== undefined && real !== path) {
    // Even an optional path: the same project would have this instance on other machines.
    const spelt = toPosix(relative(dirname(field.file), real));
    report(context, projectError("path-letter-case", field.position(), written, spelt), field.file);
  } else if (!isOptional) {
    const code = real ? "unusable-path" : "missing-path";
    report(context, projectError(code, field.position(), written), field.file);
  }
  return undefined;
}

function childrenOf(context: Context, description: Field): Field[] {
  const children = description.members().filter((field) => {
    if (!field.key.startsWith("$")) return true;
    if (NODE_KEYS.includes(field.key)) return false;
    const isMistake = !isObject(field.value) || closest(field.key, NODE_KEYS) !== undefined;
    if (isMistake) report(context, unknownKey(field, NODE_KEYS), field.file);
    else warn(context, field.fault("Rojo reserves names that start with `$`", "Rename it"));
    return !isMistake;
  });
  return children.sort((a, b) => compareNames(a.key, b.key));
}

function readNode(
  context: Context,
  description: Field,
  name: string,
  parentClass?: string,
): InstanceNode | undefined {
  const children = childrenOf(context, description);
  const path = description.get("$path");
  const declared = description.get("$className");
  const mapped = path.isSet ? readMapped(context, path) : undefined;

  let className = declared.optionalString();
  if (mapped && mapped.className !== "Folder") {
    if (className !== undefined && !mapped.fault) {
      const problem = `\`${name}\` has a $className, but its $path makes a ${mapped.className}`;
      report(context, declared.fault(problem, "Remove `$className`"), declared.file);
    }
    className = mapped.className;
  }
  className ??= inferClass(name, parentClass) ?? mapped?.className;
  if (className === undefined && !path.isSet) {
    const problem = `\`${name}\` is not a service, and has neither $className nor $path`;
    report(
      context,
      description.fault(problem, 'Add one, such as "$className": "Folder"'),
      path.file,
    );
  } else if (className === undefined && (isObject(path.value) || children.length === 0)) {
    return undefined;
  }

  const node = Object.assign(mapped ?? newNode(name, ""), {
    name,
    className: className ?? "Folder",
  });
  for (const field of children) {
    const child = readNode(context, field, field.key, node.className);
    if (child) node.children.push(child);
  }
  applyValues(context, node, description.get("$properties"), description.get("$attributes"));
  node.keepsUnknown =
    description.get("$ignoreUnknownInstances").optionalBoolean() ?? (node.keepsUnknown || !mapped);
  const id = description.get("$id").optionalString();
  if (id !== undefined) context.ids.set(node, id);
  return node;
}

/** A project inherits ignore rules from the one around it, and nothing else. */
function withSettings(outer: Context, project: Field): Context {
  const folder = dirname(project.file);
  const ignoreRules = project
    .get("globIgnorePaths")
    .items()
    .filter((rule) => !outer.voidGlobs?.test(rule.string()))
    .map((rule) => readIgnoreRule(rule, folder));
  return {
    ...outer,
    ignoreRules: [...outer.ignoreRules, ...ignoreRules],
    syncRules: project
      .get("syncRules")
      .items()
      .map((rule) => readSyncRule(rule, folder)),
    emitLegacyScripts: project.get("emitLegacyScripts").optionalBoolean() ?? true,
  };
}

export function readProject(
  outer: Context,
  file: string,
  fallbackName: string,
): InstanceNode | undefined {
  outer.onFolder?.(dirname(file));
  const realFile = realpathSync.native(file);
  if (outer.open.has(realFile)) throw projectError("project-cycle", file);
  countInclusion(outer, realFile);

  const project = readJson(file);
  for (const field of project.members()) {
    if (!PROJECT_KEYS.includes(field.key)) report(outer, unknownKey(field, PROJECT_KEYS), file);
  }
  const tree = project.get("tree");
  if (!tree.isSet) throw tree.expected('an object such as { "$path": "src" }');
  if (outer.isStray && tree.get("$className").value === "DataModel") {
    warn(outer, projectError("nested-place", file));
    return undefined;
  }
  const isDefault = DEFAULT_PROJECTS.includes(basename(file));
  const name =
    project.get("name").optionalString() ?? (isDefault ? basename(dirname(file)) : fallbackName);

  outer.open.add(realFile);
  try {
    const root = readNode(withSettings(outer, project), tree, name);
    root?.files.push(file);
    return root;
  } finally {
    outer.open.delete(realFile);
  }
}
