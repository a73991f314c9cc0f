import { DAY_MILLIS, daysUntil, toCivilTime } from "./calendar";
import { type Locale, localeOf } from "./date-locales";

type Tokens = Record<string, string | undefined>;

const LONGEST_TOKEN = 4;
const WEEKDAY_OF_EPOCH = 4;

function elementalTokens(millis: number, { names, meridiem }: Locale): Tokens {
  const { Year, Month, Day, Hour, Minute, Second, Millisecond } = toCivilTime(millis);
  const days = millis.idiv(DAY_MILLIS);
  const weekday = (days + WEEKDAY_OF_EPOCH) % 7;
  const dayOfYear = days - daysUntil(Year, 1) + 1;
  const fraction = "%03d".format(Millisecond);
  const partOfDay = meridiem(Hour + Minute / 60);
  const tokens: Tokens = {
    YY: "%02d".format(Year % 100),
    YYYY: tostring(Year),
    MMM: names.MMM.split(" ")[Month - 1],
    MMMM: names.MMMM.split(" ")[Month - 1],
    DDD: tostring(dayOfYear),
    DDDD: "%03d".format(dayOfYear),
    d: tostring(weekday),
    dd: names.dd.split(" ")[weekday],
    ddd: names.ddd.split(" ")[weekday],
    dddd: names.dddd.split(" ")[weekday],
    S: fraction.sub(1, 1),
    SS: fraction.sub(1, 2),
    SSS: fraction,
    A: partOfDay,
    a: partOfDay.lower(),
  };
  const padded = { M: Month, D: Day, H: Hour, h: ((Hour + 11) % 12) + 1, m: Minute, s: Second };
  for (const [token, value] of pairs(padded)) {
    tokens[token] = tostring(value);
    tokens[token.rep(2)] = "%02d".format(value);
  }
  return tokens;
}

/** What the start of `format` turns into, and how many bytes of it that uses. */
function expandFirst(format: string, tokens: Tokens, locale: Locale): [string, number] {
  const literal = format.match("^%[(.-)%]")[0] as string | undefined;
  if (literal !== undefined) return [literal, literal.size() + 2];
  for (const length of $range(LONGEST_TOKEN, 1, -1)) {
    const token = format.sub(1, length);
    const composite = locale.formats[token];
    const text = composite === undefined ? tokens[token] : expand(composite, tokens, locale);
    if (text !== undefined) return [text, length];
  }
  return [format.sub(1, 1), 1];
}

function expand(format: string, tokens: Tokens, locale: Locale): string {
  let result = "";
  let rest = format;
  while (rest !== "") {
    const [text, used] = expandFirst(rest, tokens, locale);
    result += text;
    rest = rest.sub(used + 1);
  }
  return result;
}

export function formatDate(millis: number, format: string, localeId: string): string {
  const locale = localeOf(localeId);
  return expand(format, elementalTokens(millis, locale), locale);
}
