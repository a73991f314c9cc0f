import { fetchData } from "../../../host";
import { stringArgument } from "../../../kernel/arguments";
import { classFacts } from "../../../values/class-facts";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { capabilityToCreate } from "../../tree/rights";
import { displayOf, type Filter, filterArgument, permit } from "./filter";
import { type MemberKind, membersOf } from "./members";

/** Each class with its superclass. A list of its own, so that no class has to load. */
const CLASSES = fetchData("classes");

const superclasses = new Map<string, string | undefined>();
const subclasses = new Map<string, string[]>();
for (const [name] of CLASSES) subclasses.set(name, []);
for (const [name, superclass] of CLASSES) {
  superclasses.set(name, superclass);
  if (superclass !== undefined) subclasses.get(superclass)?.push(name);
}

function reflect(name: string, filter: Filter): object {
  const { creatable, service, internal, deprecated } = classFacts(name)!;
  return {
    Name: name,
    Superclass: superclasses.get(name),
    Subclasses: table.clone(subclasses.get(name)!),
    Serialized: creatable === true || (service === true && !internal),
    Display: displayOf(filter, name, deprecated, "General"),
    Permits: {
      GetService: service && permit(filter, internal ? "RobloxScript" : undefined),
      New: creatable && permit(filter, capabilityToCreate(name)),
    },
  };
}

function passes(name: string | undefined, base: unknown): boolean {
  if (name === undefined) return false;
  return base === undefined || name === base || passes(superclasses.get(name), base);
}

function lister(kind: MemberKind) {
  return (_: Node, className: unknown, filter: unknown) =>
    membersOf(stringArgument(className, 1), kind, filterArgument(filter));
}

export const behaviours: Record<string, Behaviour> = {
  ReflectionService: {
    methods: {
      GetClass: (_, className, given) => {
        const name = stringArgument(className, 1);
        const filter = filterArgument(given);
        return subclasses.has(name) && passes(name, filter.IsA) ? reflect(name, filter) : undefined;
      },
      GetClasses: (_, given) => {
        const filter = filterArgument(given);
        return CLASSES.filter(([name]) => passes(name, filter.IsA)).map(([name]) =>
          reflect(name, filter),
        );
      },
      GetPropertiesOfClass: lister("properties"),
      GetMethodsOfClass: lister("methods"),
      GetEventsOfClass: lister("events"),
    },
  },
};
