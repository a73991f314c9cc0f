import { isDate, toMillis } from "./calendar";

/** Minutes ahead of UTC, from `Z`, `+01`, `+0130`, `-01:30` or nothing. */
function parseZone(zone: string): number | undefined {
  if (zone === "" || zone === "Z") return 0;
  const [sign, hours, minutes] = (zone.size() === 3 ? `${zone}00` : zone).match(
    "^([+-])([01]%d):?([0-5]%d)$",
  );
  if (sign === undefined) return undefined;
  return (sign === "-" ? -1 : 1) * (tonumber(hours)! * 60 + tonumber(minutes)!);
}

/** Milliseconds since 1970, or nothing if `text` is no ISO 8601 date. */
export function parseIsoDate(text: string): number | undefined {
  const [year, month, day, hour, minute, second, rest] = (
    text.size() === 10 ? `${text}T00:00:00` : text
  ).match("^(%d%d%d%d)%-(%d%d)%-(%d%d)T(%d%d):(%d%d):(%d%d)(.*)$");
  if (year === undefined) return undefined;
  const [fraction, afterFraction] = (rest as string).match("^%.(%d+)(.*)$");
  const zone = parseZone((afterFraction ?? rest) as string);
  const time = {
    Year: tonumber(year)!,
    Month: tonumber(month)!,
    Day: tonumber(day)!,
    Hour: tonumber(hour)!,
    Minute: tonumber(minute)!,
    Second: tonumber(second)!,
    Millisecond: tonumber(`${fraction ?? ""}000`.sub(1, 3))!,
  };
  if (zone === undefined || !isDate(time.Year, time.Month, time.Day)) return undefined;
  if (time.Hour > 23 || time.Minute > 59 || time.Second > 60) return undefined;
  return toMillis(time) - zone * 60_000;
}
