import { type Choice, type ChoiceType, listOf, toggled } from "../collection/use-choices";
import { type ComboboxFilterFn, defaultComboboxFilter } from "../components/combobox";

export interface ComboboxOption {
  value: string;
  textValue: string;
  disabled: boolean;
}

/** An accordion's value as a list of the distinct items that are open. */
export function normalizeAccordionValue(kind: ChoiceType, value: Choice): string[] {
  if (value === "") return [];
  return listOf(value, kind).filter((item, index, all) => all.indexOf(item) === index);
}

/** The items that are open once `item` has been toggled. */
export function nextAccordionValues(
  kind: ChoiceType,
  open: string[],
  item: string,
  collapsible: boolean,
): string[] {
  return listOf(toggled(open, item, { type: kind, none: collapsible ? undefined : false }), kind);
}

export function filterComboboxOptions<Option extends ComboboxOption>(
  options: readonly Option[],
  query: string,
  matches: ComboboxFilterFn = defaultComboboxFilter,
): Option[] {
  return options.filter(({ textValue }) => matches(textValue, query));
}

/** The text of the enabled option that has this value. */
export function resolveComboboxInputValue(
  value: string | undefined,
  options: readonly ComboboxOption[],
  placeholder = "",
): string {
  return options.find((each) => each.value === value && !each.disabled)?.textValue ?? placeholder;
}

/** The value if it is listed, or the first enabled one if its option is disabled. */
export function resolveForcedComboboxValue(
  value: string | undefined,
  options: readonly ComboboxOption[],
): string | undefined {
  const chosen = options.find((each) => each.value === value);
  return (chosen?.disabled ? options.find((each) => !each.disabled) : chosen)?.value;
}
