// The names that Roblox's native code has for types, as its messages give them.

const NATIVE_NAMES: Record<string, string | undefined> = {
  boolean: "bool",
  CFrame: "CoordinateFrame",
  function: "Function",
  number: "double",
};

export function nativeName(scriptType: string): string {
  return NATIVE_NAMES[scriptType] ?? scriptType;
}

export function nativeTypeOf(value: unknown): string {
  if (typeIs(value, "EnumItem")) return tostring(value.EnumType);
  if (typeIs(value, "table")) return typeIs(next(value)[0], "string") ? "Dictionary" : "Array";
  return nativeName(typeOf(value));
}
