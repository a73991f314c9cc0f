import type React from "@rbxts/react";
import { mergeGuiProps } from "../runtime";
import type { Theme } from "./tokens";

/** Props for any kind of instance. */
export type StyleProps = React.Attributes & Record<string, unknown>;

/** Instance props, or a function that makes them from the theme. */
export type Sx<Props extends object = StyleProps> =
  Partial<Props> | ((theme: Theme) => Partial<Props>) | undefined;

export function resolveSx<Props extends object = StyleProps>(
  sx: Sx<Props>,
  theme: Theme,
): Partial<Props> {
  if (typeIs(sx, "function")) return (sx as (theme: Theme) => Partial<Props>)(theme);
  return sx ?? {};
}

/** Later styles win, and their `Event` and `Change` handlers run after the earlier ones'. */
export function mergeSx<Props extends object = StyleProps>(
  ...styles: Sx<Props>[]
): (theme: Theme) => Partial<Props> {
  // An absent style leaves a hole, at which a walk of the array may stop or skip ahead.
  let count = 0;
  for (const [position] of pairs(styles as unknown as Map<number, Sx<Props>>)) {
    count = math.max(count, position);
  }
  return (theme) => {
    let merged: Partial<Props> = {};
    for (const index of $range(0, count - 1)) {
      merged = mergeGuiProps<Props>(merged, resolveSx(styles[index], theme));
    }
    return merged;
  };
}
