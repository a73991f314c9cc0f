import { fail } from "../../kernel/errors";

export interface Locale {
  /** The composite tokens, each with the format that it stands for. */
  formats: Record<string, string | undefined>;
  /** For each token that gives a name, those of the months or of the weekdays from Sunday. */
  names: Record<"MMM" | "MMMM" | "dd" | "ddd" | "dddd", string>;
  meridiem: (hours: number) => string;
}

function chineseMeridiem(hours: number): string {
  if (hours < 6) return "凌晨";
  if (hours < 9) return "早上";
  if (hours < 11.5) return "上午";
  if (hours < 12.5) return "中午";
  return hours < 18 ? "下午" : "晚上";
}

const AMERICAN: Locale = {
  formats: {
    LT: "h:mm A",
    LTS: "h:mm:ss A",
    L: "MM/DD/YYYY",
    l: "M/D/YYYY",
    LL: "MMMM D, YYYY",
    ll: "MMM D, YYYY",
    LLL: "MMMM D, YYYY h:mm A",
    lll: "MMM D, YYYY h:mm A",
    LLLL: "dddd, MMMM D, YYYY h:mm A",
    llll: "ddd, MMM D, YYYY h:mm A",
  },
  names: {
    MMM: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
    MMMM: "January February March April May June July August September October November December",
    dd: "Su Mo Tu We Th Fr Sa",
    ddd: "Sun Mon Tue Wed Thu Fri Sat",
    dddd: "Sunday Monday Tuesday Wednesday Thursday Friday Saturday",
  },
  meridiem: (hours) => (hours < 12 ? "AM" : "PM"),
};

const LOCALES: Record<string, Locale | undefined> = {
  "en-us": AMERICAN,
  "en-gb": {
    ...AMERICAN,
    formats: {
      LT: "HH:mm",
      LTS: "HH:mm:ss",
      L: "DD/MM/YYYY",
      l: "D/M/YYYY",
      LL: "D MMMM YYYY",
      ll: "D MMM YYYY",
      LLL: "D MMMM YYYY HH:mm",
      lll: "D MMM YYYY HH:mm",
      LLLL: "dddd, D MMMM YYYY HH:mm",
      llll: "ddd, D MMM YYYY HH:mm",
    },
  },
  "zh-cn": {
    formats: {
      LT: "HH:mm",
      LTS: "HH:mm:ss",
      L: "YYYY/MM/DD",
      l: "YYYY/M/D",
      LL: "YYYY年M月D日",
      ll: "YYYY年M月D日",
      LLL: "YYYY年M月D日Ah点mm分",
      lll: "YYYY年M月D日 HH:mm",
      LLLL: "YYYY年M月D日ddddAh点mm分",
      llll: "YYYY年M月D日dddd HH:mm",
    },
    names: {
      MMM: "1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月",
      MMMM: "一月 二月 三月 四月 五月 六月 七月 八月 九月 十月 十一月 十二月",
      dd: "日 一 二 三 四 五 六",
      ddd: "周日 周一 周二 周三 周四 周五 周六",
      dddd: "星期日 星期一 星期二 星期三 星期四 星期五 星期六",
    },
    meridiem: chineseMeridiem,
  },
};

/** The other languages that Roblox speaks. English in their place would be a wrong answer. */
const LANGUAGES = "ar de es fr hi id it ja ko pl pt ru th tr vi zh".split(" ");

/** As in Roblox, an unknown locale counts as `en-us`. */
export function localeOf(id: string): Locale {
  const [name] = id.lower().gsub("_", "-");
  if (!LOCALES[name] && LANGUAGES.includes(name.split("-")[0])) {
    fail(`The locale "${id}" is not emulated\n\nhint: Use "en-us", "en-gb" or "zh-cn" in tests`);
  }
  return LOCALES[name] ?? AMERICAN;
}
