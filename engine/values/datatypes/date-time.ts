import { unixTime } from "../../kernel/clock";
import { fail } from "../../kernel/errors";
import { checkNumber, checkString } from "./arguments";
import { isDate, localOffset, toCivilTime, toMillis } from "./calendar";
import { formatDate } from "./date-format";
import { defineDatatype } from "./define";
import { parseIsoDate } from "./iso-date";
import { truncate } from "./numbers";

interface Data {
  UnixTimestampMillis: number;
}

// The years 1400 to 9999.
const EARLIEST = -17_987_443_200_000;
const LATEST = 253_402_300_799_999;

const universal = (data: Data) => data.UnixTimestampMillis;
const localized = (data: Data) => universal(data) + localOffset(universal(data));

function formatter(callee: string, inZone: (data: Data) => number) {
  return (data: Data, format: unknown, locale: unknown) =>
    formatDate(inZone(data), checkString(format, 2, callee), checkString(locale, 3, callee));
}

const dateTime = defineDatatype<DateTime, Data>({
  name: "DateTime",
  fields: ["UnixTimestampMillis"],
  getters: { UnixTimestamp: (data) => truncate(universal(data) / 1000) },
  methods: {
    ToUniversalTime: (data) => toCivilTime(universal(data)),
    ToLocalTime: (data) => toCivilTime(localized(data)),
    ToIsoDate: (data) => formatDate(universal(data), "YYYY-MM-DD[T]HH:mm:ss[Z]", "en-us"),
    FormatUniversalTime: formatter("FormatUniversalTime", universal),
    FormatLocalTime: formatter("FormatLocalTime", localized),
  },
  describe: (data) => "%d".format(universal(data)),
});

function isInRange(millis: number): boolean {
  return millis >= EARLIEST && millis <= LATEST;
}

function create(millis: number): DateTime {
  if (isInRange(millis)) return dateTime.create({ UnixTimestampMillis: truncate(millis) });
  fail(
    "Error interpreting timestamp as a precise point in time. Fields out of range. " +
      "UnixTimestamp should be between -17987443200 and 253402300799.",
  );
}

function civilMillis(callee: string, units: unknown[]): number {
  const unit = (at: number, omitted: number) =>
    truncate(checkNumber(units[at] ?? omitted, at + 1, callee));
  const time = {
    Year: unit(0, 1970),
    Month: unit(1, 1),
    Day: unit(2, 1),
    Hour: unit(3, 0),
    Minute: unit(4, 0),
    Second: unit(5, 0),
    Millisecond: unit(6, 0),
  };
  const millis = isDate(time.Year, time.Month, time.Day) ? toMillis(time) : 0 / 0;
  if (isInRange(millis)) return millis;
  if (millis > LATEST && millis < math.huge)
    fail("Over the max DateTime supported: 9999-12-31T23:59:59Z");
  fail(
    "Error interpreting year, month, day, hour, minute, second as a precise point in time. " +
      "Fields out of range.",
  );
}

export const library = table.freeze({
  now: (): DateTime => create(unixTime() * 1000),
  fromUnixTimestamp: (seconds: unknown = 0): DateTime =>
    create(truncate(checkNumber(seconds, 1, "fromUnixTimestamp")) * 1000),
  fromUnixTimestampMillis: (millis: unknown = 0): DateTime =>
    create(checkNumber(millis, 1, "fromUnixTimestampMillis")),
  fromUniversalTime: (...units: unknown[]): DateTime =>
    create(civilMillis("fromUniversalTime", units)),
  fromLocalTime: (...units: unknown[]): DateTime => {
    const wallClock = civilMillis("fromLocalTime", units);
    // The first estimate can fall on the other side of a change to summer time.
    return create(wallClock - localOffset(wallClock - localOffset(wallClock)));
  },
  fromIsoDate: (text: unknown): DateTime | undefined => {
    const millis = parseIsoDate(checkString(text, 1, "fromIsoDate"));
    return millis !== undefined && isInRange(millis) ? create(millis) : undefined;
  },
});
