// Format strings, such as `{1:int} coins` and `Hello {name}`.
import { fail } from "../../../kernel/errors";

export interface Parameter {
  name: string | number;
  specifier: string;
}

export type Format = Array<string | Parameter>;

/** Languages that write 1234,50. */
const DECIMAL_COMMAS = new Set([
  "de",
  "es",
  "fr",
  "id",
  "it",
  "nl",
  "pl",
  "pt",
  "ru",
  "tr",
  "uk",
  "vi",
]);

export const languageOf = (locale: string): string => locale.split("-")[0];

function decimal(value: number, locale: string, isGrouped: boolean): string {
  const text = "%.2f".format(value);
  if (DECIMAL_COMMAS.has(languageOf(locale))) return text.gsub("%.", ",")[0];
  if (!isGrouped) return text;
  const [sign, whole, fraction] = text.match("^(%-?)(%d+)(.*)$") as LuaTuple<
    [string, string, string]
  >;
  return sign + whole.reverse().gsub("%d%d%d", "%0,")[0].reverse().gsub("^,", "")[0] + fraction;
}

function date(pattern: string) {
  return (value: number, locale: string) =>
    DateTime.fromUnixTimestamp(value).FormatUniversalTime(
      pattern,
      locale === "en" ? "en-us" : locale,
    );
}

const NUMBERS: Record<string, ((value: number, locale: string) => string) | undefined> = {
  int: (value) => "%d".format(value),
  fixed: (value, locale) => decimal(value, locale, false),
  num: (value, locale) => decimal(value, locale, true),
  HEX: (value) => "%X".format(value),
  hex: (value) => "%x".format(value),
  datetime: (value) => date("YYYY-MM-DD HH:mm:ss")(value, "en-us"),
  iso8601: (value) => DateTime.fromUnixTimestamp(value).ToIsoDate(),
  shorttime: date("LT"),
  shortdatetime: date("L LT"),
  shortdate: date("L"),
};

/** The pieces of a format string, or nothing if it is malformed. */
export function tryFormat(text: string): Format | undefined {
  const pieces: Format = [];
  for (let at = 1; at <= text.size();) {
    const plain = text.match("^[^{}]+", at)[0] as string | undefined;
    const pair = text.sub(at, at + 1);
    const [whole, name, specifier] = text.match("^({([%w_]+):?(%w*)})", at) as LuaTuple<
      [string?, string?, string?]
    >;
    if (plain !== undefined) pieces.push(plain);
    else if (pair === "{{" || pair === "}}") pieces.push(pair.sub(2));
    else if (whole === undefined) return undefined;
    else if (specifier !== "" && specifier !== "translate" && !NUMBERS[specifier!])
      return undefined;
    else pieces.push({ name: tonumber(name) ?? name!, specifier: specifier! });
    at += (plain ?? whole ?? pair).size();
  }
  return pieces;
}

export function parseFormat(text: string): Format {
  return tryFormat(text) ?? fail(`"${text}" is not a valid format string`);
}

export function fill(
  format: Format,
  args: Map<unknown, unknown>,
  locale: string,
  translate: (text: string) => string,
): string {
  const show = ({ name, specifier }: Parameter) => {
    const value = args.get(name) ?? fail(`The format string needs a value for {${name}}`);
    const asNumber = NUMBERS[specifier];
    if (!asNumber) return specifier === "translate" ? translate(tostring(value)) : tostring(value);
    return asNumber(
      tonumber(value) ?? fail(`{${name}:${specifier}} needs a number, got ${typeOf(value)}`),
      locale,
    );
  };
  return format.map((piece) => (typeIs(piece, "string") ? piece : show(piece))).join("");
}

/** The values with which a format gives this text, if there are any. */
export function unfill(format: Format, text: string): Map<unknown, unknown> | undefined {
  const parameters = format.filter((piece): piece is Parameter => !typeIs(piece, "string"));
  if (parameters.isEmpty()) return undefined;
  const patternOf = (piece: string | Parameter) => {
    if (typeIs(piece, "string")) return piece.gsub("%p", "%%%0")[0];
    return ["int", "fixed", "num"].includes(piece.specifier) ? "(%-?%d[%d,%.]*)" : "(.-)";
  };
  const found = [...text.match(`^${format.map(patternOf).join("")}$`)] as string[];
  if (found.isEmpty()) return undefined;
  return new Map(
    parameters.map(({ name, specifier }, index) => [
      name,
      NUMBERS[specifier] ? found[index].gsub(",", "")[0] : found[index],
    ]),
  );
}
