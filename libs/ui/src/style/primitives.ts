import {
  definePart,
  type GuiProps,
  mergeGuiProps,
  omit,
  type PartComponent,
  type PartProps,
  renderPart,
} from "../runtime";
import { resolveSx, type Sx } from "./sx";
import { useThemeContext } from "./theme-provider";
import type { Theme } from "./tokens";

export type BoxProps = PartProps<Frame> & { sx?: Sx };

export type TextProps = PartProps<TextLabel> & {
  sx?: Sx;
  /** Ends text that does not fit with an ellipsis. */
  truncate?: boolean;
};

/** The instance props among `props`, over those of its `sx`. */
export function applySx<Props extends { sx?: Sx }>(
  props: Props,
  theme: Theme,
  ownKeys: ReadonlyArray<keyof Props> = [],
): GuiProps {
  return mergeGuiProps(resolveSx(props.sx, theme), omit(props, ["sx", ...ownKeys]));
}

/** An instance with no `Size` is 0 by 0, which nobody means. A child may bring its own size. */
export function isUnsized(props: GuiProps): boolean {
  return props.Size === undefined && props.asChild !== true;
}

export const Box: PartComponent<BoxProps> = definePart<BoxProps>("Box", (props, ref) => {
  const { theme } = useThemeContext("Box");
  return renderPart("frame", applySx(props, theme), undefined, ref);
});

export const Text: PartComponent<TextProps> = definePart<TextProps>("Text", (props, ref) => {
  const { theme } = useThemeContext("Text");
  const styled = applySx(props, theme, ["truncate"]);
  if (props.truncate) styled.TextTruncate ??= Enum.TextTruncate.AtEnd;
  if (props.asChild) return renderPart("textlabel", styled, undefined, ref);

  const { font, textSize } = theme.typography.bodyMd;
  return renderPart("textlabel", styled, undefined, ref, {
    AutomaticSize: isUnsized(styled) ? Enum.AutomaticSize.XY : undefined,
    // `Font` and `FontFace` overwrite each other, and props are set in no fixed order.
    Font: styled.FontFace === undefined ? font : undefined,
    TextColor3: theme.colors.textPrimary,
    TextSize: textSize,
  });
});
