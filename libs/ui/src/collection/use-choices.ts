import { useControllableState } from "../runtime";

export type ChoiceType = "single" | "multiple";
export type Choice = string | string[] | undefined;

export interface ChoicesOptions {
  /** The component to name in a warning. */
  readonly name: string;
  readonly type: ChoiceType;
  readonly value?: Choice;
  readonly defaultValue?: Choice;
  readonly onChange?: (value: Choice) => void;
  /** What a single choice becomes when it is toggled off, or false if it stays on. */
  readonly none: string | undefined | false;
}

/** The values that are on. */
export function listOf(choice: Choice, kind: ChoiceType): string[] {
  if (choice === undefined) return [];
  if (typeIs(choice, "string")) return [choice];
  return choice.filter((_, index) => kind === "multiple" || index === 0);
}

/** The choice after one value is toggled. */
export function toggled(
  previous: Choice,
  value: string,
  { type: kind, none }: Pick<ChoicesOptions, "type" | "none">,
): Choice {
  const chosen = listOf(previous, kind);
  const isOn = chosen.includes(value);
  if (kind === "multiple")
    return isOn ? chosen.filter((other) => other !== value) : [...chosen, value];
  if (!isOn) return value;
  return none === false ? previous : none;
}

/** The values that are on, of one or of many, and a function that toggles one. */
export function useChoices(options: ChoicesOptions): [string[], (value: string) => void] {
  const { name, type: kind, value, defaultValue, onChange } = options;
  const [choice, setChoice] = useControllableState<Choice>({
    name,
    value,
    defaultValue,
    onChange,
    optional: true,
  });

  const toggle = (item: string) => setChoice((previous) => toggled(previous, item, options));
  return [listOf(choice, kind), toggle];
}
