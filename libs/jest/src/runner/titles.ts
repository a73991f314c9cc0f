// The titles of `each` rows.
import { prettyFormat } from "../../../shared/format/pretty-format";

function brief(value: unknown): string {
  return prettyFormat(value, { maxDepth: 1, min: true });
}

function plain(value: unknown): string {
  return typeIs(value, "table") ? brief(value) : tostring(value);
}

function numeric(value: unknown, round: (value: number) => number): string {
  const parsed = tonumber(value);
  return parsed === undefined ? "NaN" : tostring(round(parsed));
}

function json(value: unknown): string {
  const [isEncodable, text] = pcall(() => game.GetService("HttpService").JSONEncode(value));
  return isEncodable ? text : brief(value);
}

const PLACEHOLDERS: Record<string, (value: unknown) => string> = {
  s: plain,
  d: (value) => numeric(value, (exact) => exact),
  f: (value) => numeric(value, (exact) => exact),
  i: (value) => numeric(value, (exact) => math.modf(exact)[0]),
  j: json,
  o: brief,
  O: brief,
  p: brief,
};

export function hasPlaceholders(title: string): boolean {
  return title.gsub("%%%%", "")[0].find("%%[sdifjoOp]")[0] !== undefined;
}

/** Fills `%s` and its kin from the row, in order. `%#` is the row's number, from 1. */
export function positionalTitle(
  title: string,
  row: ReadonlyArray<unknown>,
  count: number,
  position: number,
): string {
  let used = 0;
  return title.gsub("%%([sdifjoOp#%%])", (kind: string) => {
    if (kind === "%") return "%";
    if (kind === "#") return tostring(position);
    return used < count ? PLACEHOLDERS[kind](row[used++]) : `%${kind}`;
  })[0];
}

/** Fills `$name` and `$name.field` from the row. `$#` is the row's number, from 1. */
export function namedTitle(title: string, row: object, position: number): string {
  const numbered = title.gsub("[$%%]#", tostring(position))[0].gsub("%%%%", "%%")[0];
  return numbered.gsub("%$([%w_][%w_.]*)", (path: string) => {
    const keys = path.split(".");
    let value: unknown = row;
    let used = 0;
    while (used < keys.size() && typeIs(value, "table")) {
      const inner = (value as Record<string, unknown>)[keys[used]];
      if (inner === undefined) break;
      value = inner;
      used++;
    }
    if (used === 0) return `$${path}`;
    // What is left, such as the full stop that ends a sentence, is text.
    return [plain(value), ...keys.filter((_, index) => index >= used)].join(".");
  })[0];
}
