import { newInstanceSubset } from "../format/plugins/instance";
import { newError } from "../error";
import { type Tester, equals } from "./equals";
import { type Table, isAsymmetric, isRecord, isTable } from "./shapes";

/** A property or a child. Unlike a nil property, a missing one is unreadable. */
const read = (instance: Instance, name: unknown): LuaTuple<[boolean, unknown]> =>
  pcall(() => (instance as unknown as Table).get(name));

/** Whether an Instance has these properties and children. A nested table describes a child. */
export function matchesInstance(instance: Instance, description: unknown): boolean {
  const open = new Set<Table>();
  const testers: Tester[] = [];
  testers.push((candidate, part) => {
    if (!typeIs(candidate, "Instance") || !isRecord(part)) return undefined;
    if (open.has(part)) return false;
    open.add(part);
    let isMatch = true;
    for (const [name, wanted] of pairs(part)) {
      const [isReadable, value] = read(candidate, name);
      isMatch = isReadable && equals(value, wanted, testers);
      if (!isMatch) break;
    }
    open.delete(part);
    return isMatch;
  });
  return equals(instance, description, testers);
}

/** What a value has of a description, and the description, in forms that diff well. */
export function getInstanceSubsets(
  value: unknown,
  description: unknown,
  open = new Set<Table>(),
): LuaTuple<[found: unknown, wanted: unknown]> {
  if (equals(value, description)) return $tuple(description, description);
  if (!typeIs(value, "Instance") || !isTable(description) || isAsymmetric(description)) {
    return $tuple(value, description);
  }
  if (open.has(description)) {
    error(newError("Circular reference passed into .toMatchInstance(subset)"));
  }

  open.add(description);
  const found: Table = new Map();
  const wanted: Table = new Map();
  for (const [name, part] of pairs(description)) {
    const [isReadable, member] = read(value, name);
    if (isReadable) {
      const [foundPart, wantedPart] = getInstanceSubsets(member, part, open);
      found.set(name, foundPart);
      wanted.set(name, wantedPart);
    } else wanted.set(name, part);
  }
  open.delete(description);

  const className = rawget(description, "ClassName");
  return $tuple(
    newInstanceSubset(value.ClassName, found),
    newInstanceSubset(typeIs(className, "string") ? className : value.ClassName, wanted),
  );
}
