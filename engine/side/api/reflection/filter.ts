// What a caller of ReflectionService asks to see.
import { cannotCast } from "../../../kernel/arguments";

interface Capabilities {
  Contains(item: EnumItem): boolean;
}

// `@rbxts/types` lacks the constructors.
declare const SecurityCapabilities: {
  new (...items: EnumItem[]): Capabilities;
  fromCurrent: () => Capabilities;
};

export interface Filter {
  Security: Capabilities;
  IsA?: unknown;
  ExcludeInherited?: boolean;
  ExcludeDisplay?: boolean;
}

export function filterArgument(value: unknown = {}): Filter {
  if (!typeIs(value, "table")) cannotCast(value, "Dictionary");
  return { Security: SecurityCapabilities.fromCurrent(), ...value };
}

/** What a use requires, or nothing where the filter's context lacks that. */
export function permit({ Security }: Filter, capability?: string): Capabilities | undefined {
  if (capability === undefined) return new SecurityCapabilities();
  const item = Enum.SecurityCapability.FromName(capability)!;
  return Security.Contains(item) ? new SecurityCapabilities(item) : undefined;
}

export function displayOf(
  filter: Filter,
  name: string,
  deprecated: true | undefined,
  Category?: string,
): object | undefined {
  if (filter.ExcludeDisplay) return undefined;
  return { Category, DeprecationMessage: deprecated && `${name} is deprecated` };
}
