// The Gregorian calendar, extended backwards. `os.date` cannot go before 1970.

export interface CivilTime {
  Year: number;
  Month: number;
  Day: number;
  Hour: number;
  Minute: number;
  Second: number;
  Millisecond: number;
}

export const DAY_MILLIS = 86_400_000;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

function leapYearsThrough(year: number): number {
  return year.idiv(4) - year.idiv(100) + year.idiv(400);
}

/** Days from 1970 to the first of a month. Month 13 is the next January. */
export function daysUntil(year: number, month: number): number {
  const leapDays = leapYearsThrough(month > 2 ? year : year - 1) - leapYearsThrough(1969);
  return (year - 1970) * 365 + leapDays + DAYS_BEFORE_MONTH[month - 1];
}

export function isDate(year: number, month: number, day: number): boolean {
  if (!(month >= 1 && month <= 12)) return false;
  return day >= 1 && day <= daysUntil(year, month + 1) - daysUntil(year, month);
}

/** Hours and smaller units may be out of their range; they roll over. */
export function toMillis(time: CivilTime): number {
  const days = daysUntil(time.Year, time.Month) + time.Day - 1;
  const seconds = (time.Hour * 60 + time.Minute) * 60 + time.Second;
  return days * DAY_MILLIS + seconds * 1000 + time.Millisecond;
}

export function toCivilTime(millis: number): CivilTime {
  const days = millis.idiv(DAY_MILLIS);
  let year = 1971 + days.idiv(365.2425);
  while (daysUntil(year, 1) > days) year -= 1;
  let month = 12;
  while (daysUntil(year, month) > days) month -= 1;
  return {
    Year: year,
    Month: month,
    Day: days - daysUntil(year, month) + 1,
    Hour: millis.idiv(3_600_000) % 24,
    Minute: millis.idiv(60_000) % 60,
    Second: millis.idiv(1000) % 60,
    Millisecond: millis % 1000,
  };
}

/** How far the machine's time zone is ahead of UTC at that moment, in milliseconds. */
export function localOffset(millis: number): number {
  // Windows knows local time only from 1970 to 3000.
  const seconds = math.clamp(millis.idiv(1000), 86_400, 32_000_000_000);
  const { year, month, day, hour, min, sec } = os.date("*t", seconds);
  const minutes = ((daysUntil(year, month) + day - 1) * 24 + hour) * 60 + min;
  return (minutes * 60 + sec - seconds) * 1000;
}
