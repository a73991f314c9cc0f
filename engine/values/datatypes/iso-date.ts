// Roblox reads a date by position: any character separates two fields, and a time may overflow.
import { isDate, toMillis } from "./calendar";

const FURTHEST_ZONE = 14;

/** Minutes ahead of UTC, from what follows the seconds, such as `Z`, `+01` or `-01:30`. */
function parseZone(text: string): number | undefined {
  const [zone] = text.gsub("^[^%d+-]+", "");
  if (zone === "") return 0;
  const [sign, hours, minutes] = zone.match("^([+-])(%d+):?(%d*)%s*$");
  if (sign === undefined || tonumber(hours)! > FURTHEST_ZONE) return undefined;
  return (sign === "-" ? -1 : 1) * (tonumber(hours)! * 60 + (tonumber(minutes) ?? 0));
}

/** Milliseconds since 1970, or nothing if `text` is no date. */
export function parseIsoDate(text: string): number | undefined {
  const [year, month, day, time] = text.match("^%s*(%d%d%d%d)%-(%d%d)%-(%d%d)(.*)$");
  if (year === undefined) return undefined;
  let rest = time as string;
  const clock = [0, 0, 0];
  for (const at of $range(0, 2)) {
    if (rest.size() <= 1) break;
    const [digits, after] = rest.match("^.(%d%d)(.*)$");
    if (digits === undefined) return undefined;
    [clock[at], rest] = [tonumber(digits)!, after as string];
  }
  const [fraction, afterFraction] = rest.match("^%.(%d*)(.*)$");
  const zone = rest.size() > 1 ? parseZone((afterFraction ?? rest) as string) : 0;
  const [Year, Month, Day] = [tonumber(year)!, tonumber(month)!, tonumber(day)!];
  if (zone === undefined || !isDate(Year, Month, Day)) return undefined;
  const [Hour, Minute, Second] = clock;
  const Millisecond = tonumber(`${fraction ?? ""}000`.sub(1, 3))!;
  return toMillis({ Year, Month, Day, Hour, Minute, Second, Millisecond }) - zone * 60_000;
}
