import { misuse } from "../../../shared/misuse";
import { mergeSx, type StyleProps, type Sx } from "./sx";
import type { Theme } from "./tokens";

export type RecipeVariants<Props extends object = StyleProps> = Record<
  string,
  Record<string, Sx<Props>>
>;

type Choice<Option> = Option | (Option & ("true" | "false") extends never ? never : boolean);

export type RecipeSelection<Variants> = { [Name in keyof Variants]?: Choice<keyof Variants[Name]> };

type StylesFor<Props extends object, Variants> = {
  [Name in keyof Variants]: { [Option in keyof Variants[Name]]: Sx<Props> };
};

export interface RecipeConfig<Props extends object, Variants> {
  base?: Sx<Props>;
  /** `Variants` is inferred from the first form. If it is declared, only its names count. */
  variants?: (Variants & RecipeVariants<Props>) | NoInfer<StylesFor<Props, Variants>>;
  defaultVariants?: RecipeSelection<NoInfer<Variants>>;
  /** Applied last, in the order written, where all of `variants` are selected. */
  compoundVariants?: { variants: RecipeSelection<NoInfer<Variants>>; sx: Sx<Props> }[];
  /** Variants to apply after the others, in this order. */
  variantOrder?: (keyof NoInfer<Variants>)[];
}

export type Recipe<Props extends object, Variants> = (
  selection: RecipeSelection<Variants> | undefined,
  theme: Theme,
) => Partial<Props>;

type Choices = ReadonlyMap<string, string | number | boolean>;
type Options = ReadonlyMap<string | number, Sx>;

/** A config as it is at run time, where names are only strings. */
interface Config {
  base?: Sx;
  variants?: ReadonlyMap<string, Options>;
  defaultVariants?: Choices;
  compoundVariants?: { variants: Choices; sx: Sx }[];
  variantOrder?: string[];
}

const NO_CHOICES: Choices = new Map();

function namesOf(entries: ReadonlyMap<string | number, unknown>): string[] {
  const names: string[] = [];
  for (const [name] of entries) names.push(tostring(name));
  return names.sort();
}

function isFlag(options: Options | undefined): boolean {
  return options !== undefined && (options.has("true") || options.has("false"));
}

/** A table forgets the order it was written in. Flags go late, so a state overrides a look. */
function orderOf(variants: ReadonlyMap<string, Options>, last: string[]): string[] {
  const others = namesOf(variants).filter((name) => !last.includes(name));
  return [
    ...others.filter((name) => !isFlag(variants.get(name))),
    ...others.filter((name) => isFlag(variants.get(name))),
    ...last,
  ];
}

function optionsOf(variants: ReadonlyMap<string, Options>, name: string): Options {
  return (
    variants.get(name) ??
    misuse(`createRecipe: "${name}" is not a variant. Use one of: ${namesOf(variants).join(", ")}`)
  );
}

/** Checks each choice, and spells booleans as the options "true" and "false". */
function readChoices(variants: ReadonlyMap<string, Options>, choices = NO_CHOICES) {
  const read = new Map<string, string | number>();
  for (const [name, choice] of choices) {
    const options = optionsOf(variants, name);
    const option = typeIs(choice, "boolean") ? tostring(choice) : choice;
    const isState = isFlag(options) && (option === "true" || option === "false");
    if (!options.has(option) && !isState) {
      const known = namesOf(options).join(", ");
      misuse(`createRecipe: "${option}" is not an option of "${name}". Use one of: ${known}`);
    }
    read.set(name, option);
  }
  return read;
}

function matches(wanted: Choices, chosen: Choices): boolean {
  for (const [name, option] of wanted) if (chosen.get(name) !== option) return false;
  return true;
}

/** Makes a function from chosen variants and a theme to instance props. */
export function createRecipe<Props extends object = StyleProps, Variants = RecipeVariants<Props>>(
  recipe: RecipeConfig<NoInfer<Props>, Variants>,
): Recipe<Props, Variants> {
  const config = recipe as unknown as Config;
  const variants = config.variants ?? new Map<string, Options>();
  const order = orderOf(variants, config.variantOrder ?? []).map((name) => ({
    name,
    options: optionsOf(variants, name),
  }));
  const defaults = readChoices(variants, config.defaultVariants);
  const compounds = (config.compoundVariants ?? []).map((compound) => ({
    wanted: readChoices(variants, compound.variants),
    sx: compound.sx,
  }));

  return (selection, theme) => {
    const chosen = readChoices(variants, selection as unknown as Choices | undefined);
    for (const [name, option] of defaults) if (!chosen.has(name)) chosen.set(name, option);

    const styles = [config.base ?? {}];
    for (const { name, options } of order) {
      const option = chosen.get(name);
      if (option !== undefined) styles.push(options.get(option) ?? {});
    }
    for (const { wanted, sx } of compounds) if (matches(wanted, chosen)) styles.push(sx ?? {});
    return mergeSx(...styles)(theme) as Partial<Props>;
  };
}
