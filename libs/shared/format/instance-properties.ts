import { isLeftOut } from "./left-out";

export interface DeclaredProperty {
  Name: string;
  /** The class that declares it. */
  Owner: string;
}

interface ReflectionService {
  GetPropertiesOfClass(className: string): DeclaredProperty[] | undefined;
}

/** Where the properties of a class are listed. A runner may replace it. */
export const reflection = {
  propertiesOf: (className: string): DeclaredProperty[] => {
    const service = game.GetService("ReflectionService" as keyof Services);
    return (service as unknown as ReflectionService).GetPropertiesOfClass(className) ?? [];
  },
};

const namesByClass = new Map<string, string[]>();
const defaultsByClass = new Map<string, Map<string, unknown>>();

function printedNames(className: string): string[] {
  const known = namesByClass.get(className);
  if (known) return known;
  const unique = new Set(["Archivable", "ClassName", "Name", "Parent"]);
  const [isListed, declared] = pcall(reflection.propertiesOf, className);
  for (const { Name, Owner } of isListed ? declared : []) {
    if (!isLeftOut(className, Owner, Name)) unique.add(Name);
  }
  const names = [...unique];
  table.sort(names);
  namesByClass.set(className, names);
  return names;
}

function readPlain(instance: Instance, name: string): unknown {
  return instance[name as keyof Instance];
}

function readStyled(instance: Instance, name: string): unknown {
  const [isStyled, value] = pcall(() => instance.GetStyled(name));
  return isStyled ? value : readPlain(instance, name);
}

/** The properties that are printed and can be read, in order of name. */
export function readProperties(
  instance: Instance,
  isStyled: boolean,
): Array<{ name: string; value: unknown }> {
  return printedNames(instance.ClassName).mapFiltered((name) => {
    const [isRead, value] = pcall(isStyled ? readStyled : readPlain, instance, name);
    return isRead ? { name, value } : undefined;
  });
}

/** The properties of a new Instance. A class that cannot be created has none. */
export function defaultsOf(className: string): Map<string, unknown> {
  const known = defaultsByClass.get(className);
  if (known) return known;
  const defaults = new Map<string, unknown>();
  const [isCreated, fresh] = pcall(() => new Instance(className as "Folder"));
  if (isCreated) {
    for (const { name, value } of readProperties(fresh, false)) defaults.set(name, value);
    fresh.Destroy();
  }
  defaultsByClass.set(className, defaults);
  return defaults;
}
