import React from "@rbxts/react";
import {
  type ActivationMode,
  type OptionGroup,
  type Orientation,
  useOptionItem,
  useRovingGroup,
} from "../../collection";
import { PRESENCE_KEYS, type PresenceProps, usePresence } from "../../motion";
import {
  createStrictContext,
  definePart,
  omit,
  type PartProps,
  renderPart,
  useControllableState,
} from "../../runtime";

export type RadioGroupOrientation = Orientation;

export interface RadioGroupProps extends React.PropsWithChildren {
  value?: string;
  defaultValue?: string;
  onValueChange?: (value: string) => void;
  disabled?: boolean;
  /** Changes nothing, since the player can never uncheck an item. */
  required?: boolean;
  /** Vertical by default. */
  orientation?: RadioGroupOrientation;
  loop?: boolean;
  /** Manual by default: a D-pad has to cross the group to reach what lies beyond it. */
  activationMode?: ActivationMode;
}

export type RadioGroupItemProps = PartProps<TextButton> & { value: string; disabled?: boolean };
export type RadioGroupIndicatorProps = PartProps & PresenceProps;

interface RadioGroupState extends OptionGroup {
  readonly value?: string;
  readonly disabled: boolean;
}

const [GroupProvider, useGroup] = createStrictContext<RadioGroupState>("RadioGroup.Root");
const [CheckedProvider, useChecked] = createStrictContext<boolean>("RadioGroup.Item");

export function RadioGroupRoot(props: RadioGroupProps): React.Element {
  const { orientation = "vertical", activationMode = "manual", disabled = false, loop } = props;
  const [value, choose] = useControllableState<string | undefined>({
    name: "RadioGroup.Root",
    value: props.value,
    defaultValue: props.defaultValue,
    onChange: (chosen) => props.onValueChange?.(chosen!),
    optional: true,
  });
  const entryValue = activationMode === "automatic" ? value : undefined;
  const group = useRovingGroup({ orientation, loop, entryValue });
  const state = { group, value, choose, disabled, activationMode };
  return <GroupProvider value={state}>{props.children}</GroupProvider>;
}

export const RadioGroupItem = definePart<RadioGroupItemProps>("RadioGroup.Item", (props, ref) => {
  const state = useGroup("RadioGroup.Item");
  const own = useOptionItem(state, props.value, state.disabled || props.disabled);
  return (
    <CheckedProvider value={state.value === props.value}>
      {renderPart("textbutton", omit(props, ["value", "disabled"]), own, ref)}
    </CheckedProvider>
  );
});

export const RadioGroupIndicator = definePart<RadioGroupIndicatorProps>(
  "RadioGroup.Indicator",
  (props, ref) => {
    const { forceMount, transition } = props;
    const presence = usePresence({
      present: useChecked("RadioGroup.Indicator"),
      forceMount,
      transition,
    });
    if (!presence.mounted) return undefined;
    return renderPart("frame", omit(props, PRESENCE_KEYS), presence.props, ref);
  },
);
