import { fail } from "../../kernel/errors";
import { toFloat32 } from "../float32";
import { defineDatatype } from "./define";
import { toEnumItem } from "./enum";
import { listShortFloats, toInt32 } from "./numbers";

interface Data {
  Time: number;
  EasingStyle: EnumItem;
  EasingDirection: EnumItem;
  RepeatCount: number;
  Reverses: boolean;
  DelayTime: number;
}

const tweenInfo = defineDatatype<TweenInfo, Data>({
  name: "TweenInfo",
  fields: ["Time", "EasingStyle", "EasingDirection", "RepeatCount", "Reverses", "DelayTime"],
  describe: (info) =>
    `Time:${listShortFloats(info.Time)} DelayTime:${listShortFloats(info.DelayTime)} ` +
    `RepeatCount:${info.RepeatCount} Reverses:${info.Reverses ? "True" : "False"} ` +
    `EasingDirection:${info.EasingDirection.Name} EasingStyle:${info.EasingStyle.Name}`,
});

function expects(ordinal: string, expected: string, parameter: string): never {
  fail(`TweenInfo.new ${ordinal} argument expects ${expected} for ${parameter}.`);
}

function easing(ordinal: string, enumName: string, value: unknown): EnumItem {
  const item = typeIs(value, "EnumItem") ? toEnumItem(enumName, value) : undefined;
  return item ?? fail(`TweenInfo.new ${ordinal} argument expects Enum.${enumName} input`);
}

export const library = table.freeze({
  new: (
    time: unknown = 1,
    style: unknown = Enum.EasingStyle.Quad,
    direction: unknown = Enum.EasingDirection.Out,
    repeats: unknown = 0,
    reverses: unknown = false,
    delay: unknown = 0,
  ): TweenInfo =>
    tweenInfo.create({
      Time: toFloat32(tonumber(time) ?? expects("first", "a number", "time")),
      EasingStyle: easing("second", "EasingStyle", style),
      EasingDirection: easing("third", "EasingDirection", direction),
      RepeatCount: toInt32(tonumber(repeats) ?? expects("fourth", "a number", "repeatCount")),
      Reverses: typeIs(reverses, "boolean") ? reverses : expects("fifth", "a boolean", "reverses"),
      DelayTime: toFloat32(tonumber(delay) ?? expects("sixth", "a number", "delayTime")),
    }),
});
