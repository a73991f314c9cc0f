import React from "@rbxts/react";
import { mergeGuiProps, type StyleProps, type Theme, useTheme } from "@studless/ui";

export type LookProps<T extends Instance, Options> = React.InstanceProps<T> & Options;

/**
 * A styled `host` that can be the child of an `asChild` part: it passes on its ref, its children,
 * and its instance props, which are those that start with a capital. The rest are its options.
 */
export function look<T extends Instance, Options = object>(
  host: string,
  style: (theme: Theme, props: LookProps<T, Options>) => StyleProps,
) {
  const component = React.forwardRef<T, StyleProps>((props, ref) => {
    const { theme } = useTheme();
    const passed: StyleProps = { ref };
    for (const [key, value] of pairs(props as Record<string, unknown>)) {
      if (key.match("^%u")[0] !== undefined) passed[key] = value;
    }
    const styled = style(theme, props as unknown as LookProps<T, Options>);
    const merged = mergeGuiProps({ BorderSizePixel: 0 }, styled, passed);
    return React.createElement(
      host,
      merged,
      styled.children ?? false,
      (props.children ?? false) as React.ReactNode,
    );
  });
  return component as unknown as React.FC<LookProps<T, Options>>;
}
