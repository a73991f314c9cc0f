import { createRecipe } from "@studless/ui";
import { look } from "./look";

const text = createRecipe({
  base: ({ colors, typography }) => ({
    BackgroundTransparency: 1,
    Font: typography.bodyMd.font,
    Text: "",
    TextColor3: colors.textPrimary,
    TextSize: typography.bodyMd.textSize,
    TextXAlignment: Enum.TextXAlignment.Left,
  }),
  variants: {
    kind: {
      title: ({ typography: { titleMd } }) => ({ Font: titleMd.font, TextSize: titleMd.textSize }),
      heading: ({ typography }) => ({ Font: typography.titleMd.font }),
      body: {},
      caption: ({ colors, typography: { labelSm } }) => ({
        Font: labelSm.font,
        TextColor3: colors.textSecondary,
        TextSize: labelSm.textSize,
      }),
      error: ({ colors, typography: { labelSm } }) => ({
        Font: labelSm.font,
        TextColor3: colors.danger,
        TextSize: labelSm.textSize,
      }),
    },
    fit: {
      given: {},
      text: { AutomaticSize: Enum.AutomaticSize.XY },
      wrapped: {
        AutomaticSize: Enum.AutomaticSize.Y,
        LineHeight: 1.2,
        Size: UDim2.fromScale(1, 0),
        TextWrapped: true,
      },
    },
  },
});

interface LabelOptions {
  kind?: "title" | "heading" | "body" | "caption" | "error";
  wrap?: boolean;
}

export const Label = look<TextLabel, LabelOptions>("textlabel", (theme, { kind, wrap, Size }) =>
  text({ kind, fit: wrap ? "wrapped" : Size ? "given" : "text" }, theme),
);
