import {
  createRecipe,
  createTheme,
  defaultDarkTheme as theme,
  mergeSx,
  surface,
} from "@studless/ui";
import type { StyleProps, Sx } from "@studless/ui";

const inferred = createRecipe({
  base: ({ colors }) => ({ BackgroundColor3: colors.surface }),
  variants: {
    intent: { primary: ({ colors }) => ({ TextColor3: colors.accent }), plain: surface("sunken") },
    size: { small: { TextSize: 12 }, large: mergeSx({ TextSize: 20 }, surface("elevated")) },
    disabled: { true: () => ({ Active: false }) },
  },
  defaultVariants: { intent: "plain" },
  compoundVariants: [{ variants: { intent: "primary", disabled: true }, sx: { Visible: false } }],
  variantOrder: ["size", "intent"],
});
inferred({ intent: "primary", size: "small", disabled: false }, theme);
inferred(undefined, theme);
// @ts-expect-error A misspelt option
inferred({ intent: "primery" }, theme);
// @ts-expect-error A misspelt variant
inferred({ intnet: "primary" }, theme);
// @ts-expect-error Another variant's option
inferred({ intent: "small" }, theme);
// @ts-expect-error Only a flag takes a boolean
inferred({ size: true }, theme);

const variants = { intent: { primary: {}, plain: {} } };
// @ts-expect-error A misspelt default
createRecipe({ variants, defaultVariants: { intent: "plian" } });
// @ts-expect-error A default of no variant
createRecipe({ variants, defaultVariants: { size: "small" } });
// @ts-expect-error A misspelt compound
createRecipe({ variants, compoundVariants: [{ variants: { intent: "plian" }, sx: {} }] });
// @ts-expect-error A misspelt order
createRecipe({ variants, variantOrder: ["intnet"] });

const themed = createRecipe({
  variants: { tone: { loud: ({ colors }) => ({ TextColor3: colors.danger }) } },
  defaultVariants: { tone: "loud" },
});
// @ts-expect-error Names are inferred where every style is a function, too
themed({ tone: "lound" }, theme);
createRecipe({
  variants: { tone: { loud: ({ colors }) => ({ TextColor3: colors.danger }) } },
  // @ts-expect-error And are checked in the same call
  defaultVariants: { tone: "lound" },
});

interface Declared {
  intent: { primary: StyleProps; plain: Sx<StyleProps> };
}
const declared = createRecipe<StyleProps, Declared>({
  variants: { intent: { primary: ({ colors }) => ({ TextColor3: colors.accent }), plain: {} } },
});
declared({ intent: "plain" }, theme);
// @ts-expect-error A misspelt option
declared({ intent: "plian" }, theme);
// @ts-expect-error A declared option is missing
createRecipe<StyleProps, Declared>({ variants: { intent: { primary: {} } } });

// @ts-expect-error No such token
createTheme({ colors: { acent: new Color3() } });
// @ts-expect-error No such tone
surface("raised");
