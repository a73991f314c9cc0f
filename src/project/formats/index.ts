import { type Context, newNode, report } from "../context";
import { readJson } from "../json";
import type { Format } from "../rules";
import type { InstanceNode } from "../tree";
import { readLocalizationTable } from "./csv";
import { readData } from "./data";
import { readJsonModel } from "./json-model";
import { readModelFile } from "./model";
import { readProject } from "./project";
import { readScript, RUN_CONTEXT } from "./script";
import { readStringValue } from "./text";
import { parseToml } from "./toml";
import { parseYaml } from "./yaml";

function read(
  context: Context,
  format: Format,
  file: string,
  name: string,
): InstanceNode | undefined {
  const isLegacy = context.emitLegacyScripts;
  switch (format) {
    case "moduleScript":
      return readScript(file, name, "ModuleScript");
    case "serverScript":
      return read(context, isLegacy ? "legacyServerScript" : "runContextServerScript", file, name);
    case "clientScript":
      return read(context, isLegacy ? "legacyClientScript" : "runContextClientScript", file, name);
    case "legacyServerScript":
      return readScript(file, name, "Script", RUN_CONTEXT.legacy);
    case "legacyClientScript":
      return readScript(file, name, "LocalScript");
    case "runContextServerScript":
      return readScript(file, name, "Script", RUN_CONTEXT.server);
    case "runContextClientScript":
      return readScript(file, name, "Script", RUN_CONTEXT.client);
    case "pluginScript":
      return readScript(file, name, "Script", RUN_CONTEXT.plugin);
    case "json":
      return readData(context, file, name, () => readJson(file).value);
    case "toml":
      return readData(context, file, name, parseToml);
    case "yaml":
      return readData(context, file, name, parseYaml);
    case "text":
      return readStringValue(file, name);
    case "csv":
      return readLocalizationTable(context, file, name);
    case "jsonModel":
      return readJsonModel(context, file, name);
    case "rbxm":
    case "rbxmx":
      return readModelFile(context, file, name);
    case "project":
      return readProject(context, file, name);
    case "ignore":
      return undefined;
  }
}

/** Files that give their own properties have no meta file. */
export function takesMeta(format: Format): boolean {
  return format !== "project" && format !== "jsonModel" && format !== "rbxm" && format !== "rbxmx";
}

/** What stands in for a file that cannot be read. Requiring a module gives its fault. */
const STAND_INS: Partial<Record<Format, string>> = {
  json: "ModuleScript",
  toml: "ModuleScript",
  yaml: "ModuleScript",
  project: "ModuleScript",
  text: "StringValue",
  csv: "LocalizationTable",
};

export function readFormat(
  context: Context,
  format: Format,
  file: string,
  name: string,
): InstanceNode | undefined {
  try {
    return read(context, format, file, name);
  } catch (error) {
    const fault = report(context, error, file);
    const node = { ...newNode(name, STAND_INS[format] ?? "Folder", [file]), fault };
    if (node.className !== "ModuleScript") return node;
    const fail = (): never => {
      throw fault;
    };
    return { ...node, source: { file, read: fail } };
  }
}
