import { show } from "./show";

function collapsed(valueType: string, isArray: boolean): string {
  if (valueType === "table") return isArray ? "[...]" : "{...}";
  return valueType === "string" ? '"..."' : "...";
}

/** A value as a sentence shows it, collapsed if it is longer than `maxLength`. */
export function encodeValue(
  value: unknown,
  valueType: string,
  isWrapped: boolean,
  isArray: boolean,
  maxLength: number,
): string {
  if (value === undefined) return "nil";
  // A string that is given another type is a label, such as the name of an enum's member.
  const isLabel = typeIs(value, "string") && valueType !== "string";
  const full = isLabel ? (value as string) : show(value);
  const length = utf8.len(full)[0];
  const isLong = (typeIs(length, "number") ? length : full.size()) > maxLength;
  const text = isLong ? collapsed(valueType, isArray) : full;
  return isWrapped && valueType !== "string" ? `'${text}'` : text;
}
