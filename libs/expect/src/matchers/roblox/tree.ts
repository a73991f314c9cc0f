// Finds where an Instance departs from a description of its properties and children.
import { isDeepEqual } from "../../equality";
import { indexBy } from "../../../../shared/equality/difference";
import { isAsymmetric, isRecord, type Table } from "../../../../shared/equality/shapes";
import { sortedKeys } from "../../../../shared/format/collections";
import { printBriefly, withoutDot } from "../../message/difference";

export interface Mismatch {
  /** The names that lead to it, innermost first. */
  names: defined[];
  owner: Instance;
  isMissing: boolean;
  actual: unknown;
  expected: unknown;
}

const scratch = buffer.create(4);

/** Most number properties keep 32 bits, so that 0.3 reads back as 0.30000001192092896. */
function isStoredAs(actual: unknown, expected: unknown): boolean {
  if (!typeIs(actual, "number") || !typeIs(expected, "number") || expected % 1 === 0) return false;
  buffer.writef32(scratch, 0, expected);
  return actual === buffer.readf32(scratch, 0);
}

const read = (instance: Instance, name: unknown): unknown =>
  (instance as unknown as Table).get(name);

export const isDescription = (value: unknown): value is Table =>
  isRecord(value) && !isAsymmetric(value);

export function findMismatch(
  owner: Instance,
  description: Table,
  entered = new Map<Table, Set<Instance>>(),
): Mismatch | undefined {
  const owners = entered.get(description) ?? new Set<Instance>();
  if (owners.has(owner)) return undefined;
  entered.set(description, owners.add(owner));

  for (const name of sortedKeys(description)) {
    const expected = description.get(name);
    const [isReadable, member] = pcall(read, owner, name);
    // A property hides a child of the same name, such as a folder's child called "Name".
    const isHidden = isDescription(expected) && !typeIs(member, "Instance");
    const child = isHidden && typeIs(name, "string") ? owner.FindFirstChild(name) : undefined;
    const actual = child ?? member;
    if (typeIs(actual, "Instance") && isDescription(expected)) {
      const found = findMismatch(actual, expected, entered);
      found?.names.push(name);
      if (found) return found;
    } else if (!isReadable || !(isDeepEqual(actual, expected) || isStoredAs(actual, expected))) {
      return { names: [name], owner, isMissing: !isReadable, actual, expected };
    }
  }
  return undefined;
}

const MOST_NAMES = 20;

export function listNames(heading: string, names: string[]): string {
  table.sort(names);
  const shown = names.filter((_, index) => index < MOST_NAMES);
  if (names.size() > MOST_NAMES) shown.push(`and ${names.size() - MOST_NAMES} more`);
  return `${heading}: ${shown.size() > 0 ? shown.join(", ") : "none"}`;
}

export function listChildren(instance: Instance): string {
  const names = instance.GetChildren().map((child) => `${child.Name} (${child.ClassName})`);
  return listNames(`Children of ${instance.GetFullName()}`, names);
}

export function describeMismatch({ names, owner, isMissing, actual, expected }: Mismatch): string {
  let path = "";
  for (const name of names) path = indexBy(name, printBriefly) + path;
  const problem = isMissing
    ? `no such property or child\n${listChildren(owner)}`
    : `expected ${printBriefly(expected)}, found ${printBriefly(actual)}`;
  return `First mismatch at ${withoutDot(path)}: ${problem}`;
}
