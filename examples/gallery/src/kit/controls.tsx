import React from "@rbxts/react";
import { createRecipe, type StyleProps, type Theme } from "@studless/ui";
import { look } from "./look";
import { Corner, Outline, Padding } from "./modifiers";

const button = createRecipe({
  base: ({ colors, typography }) => ({
    AutoButtonColor: false,
    Font: typography.titleMd.font,
    Size: UDim2.fromOffset(0, 36),
    Text: "",
    TextColor3: colors.textPrimary,
    TextSize: typography.labelSm.textSize,
  }),
  variants: {
    intent: {
      primary: ({ colors }) => ({
        BackgroundColor3: colors.accent,
        TextColor3: colors.accentContrast,
      }),
      danger: ({ colors }) => ({
        BackgroundColor3: colors.danger,
        TextColor3: colors.dangerContrast,
      }),
      neutral: ({ colors }) => ({ BackgroundColor3: colors.surfaceElevated }),
      ghost: ({ colors }) => ({ BackgroundTransparency: 1, TextColor3: colors.accent }),
    },
  },
});

interface ButtonOptions {
  intent?: "primary" | "neutral" | "danger" | "ghost";
}

export const Button = look<TextButton, ButtonOptions>(
  "textbutton",
  (theme, { intent = "neutral", Size }) => ({
    ...button({ intent }, theme),
    AutomaticSize: Size ? Enum.AutomaticSize.None : Enum.AutomaticSize.X,
    children: (
      <>
        <Corner />
        {!Size && <Padding x={theme.space[16]} />}
        {intent === "neutral" && <Outline />}
      </>
    ),
  }),
);

function line({ colors, typography }: Theme, height: number): StyleProps {
  return {
    Font: typography.bodyMd.font,
    Size: new UDim2(1, 0, 0, height),
    Text: "",
    TextColor3: colors.textPrimary,
    TextSize: typography.bodyMd.textSize,
    TextXAlignment: Enum.TextXAlignment.Left,
  };
}

interface FieldOptions {
  active?: boolean;
  invalid?: boolean;
}

function field(theme: Theme, { active, invalid }: FieldOptions): StyleProps {
  const { colors } = theme;
  const ring = invalid ? colors.danger : active ? colors.accent : undefined;
  return {
    ...line(theme, 38),
    BackgroundColor3: colors.surfaceElevated,
    children: (
      <>
        <Corner />
        <Outline color={ring} thickness={ring ? 2 : 1} />
        <Padding x={theme.space[12]} />
      </>
    ),
  };
}

/** A button that looks like an input. */
export const Field = look<TextButton, FieldOptions>("textbutton", (theme, props) => ({
  ...field(theme, props),
  AutoButtonColor: false,
}));

export const Input = look<TextBox, FieldOptions>("textbox", (theme, props) => ({
  ...field(theme, props),
  ClearTextOnFocus: false,
  PlaceholderColor3: theme.colors.textSecondary,
}));

interface ItemOptions {
  highlighted?: boolean;
  muted?: boolean;
  danger?: boolean;
  /** Leaves a gutter on the left, for a mark. */
  inset?: boolean;
}

/** A row of a list or a menu. */
export const Item = look<TextButton, ItemOptions>("textbutton", (theme, props) => {
  const { colors } = theme;
  return {
    ...line(theme, 32),
    AutoButtonColor: false,
    BackgroundColor3: props.danger ? colors.danger : colors.accent,
    BackgroundTransparency: props.highlighted ? 0.85 : 1,
    TextColor3: props.muted
      ? colors.textSecondary
      : props.danger
        ? colors.danger
        : colors.textPrimary,
    children: (
      <>
        <Corner />
        <uipadding
          PaddingLeft={new UDim(0, props.inset ? 32 : 10)}
          PaddingRight={new UDim(0, 10)}
        />
      </>
    ),
  };
});
