import { arrayLength } from "../table-shape";
import { type Check, checkType } from "./arguments";
import {
  choice,
  defineSettings,
  flag,
  optional,
  type Setting,
  text,
  type Values,
} from "./settings";

/** Lists within the list count too, and holes are skipped. */
const checkInstances: Check<Instance[]> = (value, position, callee) => {
  const instances: Instance[] = [];
  const collect = (list: object) => {
    for (const index of $range(1, arrayLength(list))) {
      const member = rawget(list, index);
      if (typeIs(member, "table")) collect(member);
      else if (member !== undefined)
        instances.push(checkType("Instance", member, position, callee));
    }
  };
  collect(checkType("table", value, position, callee));
  return instances;
};

function isSame(left: unknown, right: unknown): boolean {
  if (!typeIs(left, "table") || !typeIs(right, "table")) return left === right;
  const [ours, theirs] = [left, right] as Map<unknown, unknown>[];
  for (const [key, value] of ours) if (!isSame(value, theirs.get(key))) return false;
  return ours.size() === theirs.size();
}

/** Scripts get a copy of a list, so changing it changes no filter. */
function copyOf(name: string): (values: Values) => unknown {
  return (values) => (values[name] === undefined ? undefined : [...(values[name] as Instance[])]);
}

/** The global of `RaycastParams` or `OverlapParams`. `printed` is what `tostring` lists. */
export function queryParamsLibrary(
  name: string,
  settings: Record<string, Setting>,
  printed: string[],
): object {
  const filterOf = (values: Values) => values.FilterDescendantsInstances as Instance[];
  const construct = defineSettings(
    {
      name,
      getters: {
        ExcludeInstances: copyOf("ExcludeInstances"),
        IncludeInstances: copyOf("IncludeInstances"),
        FilterDescendantsInstances: copyOf("FilterDescendantsInstances"),
      },
      methods: {
        AddToFilter: (values, added) => {
          const list = typeIs(added, "Instance")
            ? [added]
            : checkInstances(added, 2, "AddToFilter");
          values.FilterDescendantsInstances = [...filterOf(values), ...list];
        },
      },
      equals: isSame,
      describe: (values) => {
        const listed = printed.map((field) => `${field}=${values[field] ?? 0}`).join(", ");
        const filter = filterOf(values).map((instance) => instance.Name);
        return `${name}{${listed}, FilterDescendantsInstances={${filter.join(", ")}}}`;
      },
    },
    {
      ExcludeInstances: optional(checkInstances),
      IncludeInstances: optional(checkInstances),
      FilterDescendantsInstances: { initial: [], check: checkInstances },
      FilterType: choice(Enum.RaycastFilterType.Exclude),
      CollisionGroup: text("Default"),
      RespectCanCollide: flag,
      BruteForceAllSlow: flag,
      ...settings,
    },
  );
  return table.freeze({ new: construct });
}
