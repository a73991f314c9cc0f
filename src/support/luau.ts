const ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\n": "\\n" };

function escapeByte(character: string): string {
  // Always three digits, so that a digit which follows cannot join the escape.
  return ESCAPES[character] ?? `\\${String(character.charCodeAt(0)).padStart(3, "0")}`;
}

/** A Luau string literal. Any text or bytes stay data inside it. */
export function luauString(value: string | Uint8Array): string {
  const body =
    typeof value === "string"
      ? value.replace(/[^ !#-[\]-~\u0080-\uffff]/g, escapeByte)
      : Buffer.from(value)
          .toString("latin1")
          .replace(/[^ !#-[\]-~]/g, escapeByte);
  return `"${body}"`;
}

function luauNumber(value: number): string {
  if (Number.isNaN(value)) return "0/0";
  if (!Number.isFinite(value)) return value > 0 ? "1/0" : "-1/0";
  return Object.is(value, -0) ? "-0" : String(value);
}

/** A Luau expression for JSON-like data. `null` and `undefined` become `nil`. */
export function luauLiteral(value: unknown): string {
  if (value === null || value === undefined) return "nil";
  if (typeof value === "string" || value instanceof Uint8Array) return luauString(value);
  if (typeof value === "number") return luauNumber(value);
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return `{${value.map(luauLiteral).join(",")}}`;
  let fields = "";
  for (const key of Object.keys(value)) {
    const field = (value as Record<string, unknown>)[key];
    if (field !== undefined && field !== null)
      fields += `${fields && ","}[${luauString(key)}]=${luauLiteral(field)}`;
  }
  return `{${fields}}`;
}
