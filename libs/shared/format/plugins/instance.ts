import { printEntries, printItems } from "../collections";
import { defaultsOf, readProperties } from "../instance-properties";
import { isTooDeep } from "../limits";
import type { FormatConfig, NewPlugin } from "../types";

/** Some properties and children of an Instance, which print as the Instance would. */
export interface InstanceSubset {
  ClassName: string;
  subset: object;
}

const subsetMetatable = {};

export function newInstanceSubset(className: string, subset: object): InstanceSubset {
  return setmetatable({ ClassName: className, subset }, subsetMetatable);
}

interface Row {
  name: string;
  value: unknown;
  /** An Instance in a property is only named: following it would print the whole place. */
  isReference?: boolean;
}

function rowsOf(instance: Instance, config: FormatConfig): Row[] {
  const rows: Row[] = [];
  const tags = config.printInstanceTags ? instance.GetTags() : [];
  table.sort(tags);
  if (tags.size() > 0) rows.push({ name: "Tags", value: tags });

  const { printInstanceDefaults, useStyledProperties } = config;
  const defaults = printInstanceDefaults ? undefined : defaultsOf(instance.ClassName);
  for (const { name, value } of readProperties(instance, useStyledProperties)) {
    if (defaults && defaults.get(name) === value) continue;
    rows.push({ name, value, isReference: typeIs(value, "Instance") });
  }

  const children = instance.GetChildren();
  table.sort(children, (a, b) => a.Name < b.Name);
  for (const child of children) rows.push({ name: child.Name, value: child });
  return rows;
}

function printReference(value: Instance | InstanceSubset): string {
  return `"${(value as Instance).Name}" [${value.ClassName}]`;
}

export const instancePlugin: NewPlugin<Instance | InstanceSubset> = {
  test: (value) =>
    typeIs(value, "Instance") ||
    (typeIs(value, "table") && getmetatable(value) === subsetMetatable),
  serialize: (value, config, indentation, outerDepth, refs, printer) => {
    const depth = outerDepth + 1;
    if (depth >= config.maxDepth || isTooDeep(config, depth)) return printReference(value);
    if (!typeIs(value, "Instance")) {
      const entries = printEntries(value.subset, config, indentation, depth, refs, printer);
      return `${value.ClassName} {${entries}}`;
    }
    const rows = rowsOf(value, config);
    const body = printItems(rows.size(), math.huge, config, indentation, depth, (index, inner) => {
      const row = rows[index];
      const name = printer(row.name, config, inner, depth, refs);
      const rowConfig = row.isReference ? { ...config, maxDepth: 0 } : config;
      return `${name}: ${printer(row.value, rowConfig, inner, depth, refs)}`;
    });
    return `${value.ClassName} {${body}}`;
  },
};
