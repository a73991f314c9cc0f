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

const checkInstances: Check<Instance[]> = (value, position, callee) =>
  (checkType("table", value, position, callee) as defined[]).map((member) =>
    checkType("Instance", member, position, callee),
  );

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
      equals: "identity",
      describe: (values) => {
        const listed = printed.map((field) => `${field}=${values[field]}`).join(", ");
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
