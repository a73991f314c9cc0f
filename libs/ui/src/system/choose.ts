import { misuse } from "../../../shared/misuse";

/** The entry of `choices` that a prop names. Types do not guard Luau callers or saved settings. */
export function choose<Name extends string, Value>(
  choices: Record<Name, Value>,
  name: Name,
  what: string,
): Value {
  const value = choices[name];
  if (value !== undefined) return value;
  const known: string[] = [];
  for (const [key] of pairs(choices as Record<string, defined>)) known.push(key);
  return misuse(`"${name}" is not ${what}. Use one of: ${known.sort().join(", ")}`);
}
