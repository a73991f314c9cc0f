import React from "@rbxts/react";
import { PRESENCE_KEYS, usePresence, type PresenceProps } from "../../motion";
import {
  createStrictContext,
  definePart,
  omit,
  renderPart,
  renderPressable,
  useControllableState,
  type PartProps,
} from "../../runtime";

export type CheckedState = boolean | "indeterminate";

export interface CheckboxContextValue {
  checked: CheckedState;
  setChecked: (checked: CheckedState) => void;
  disabled: boolean;
  required: boolean;
}

export type CheckboxProps = PartProps<TextButton> & {
  checked?: CheckedState;
  defaultChecked?: CheckedState;
  onCheckedChange?: (checked: CheckedState) => void;
  disabled?: boolean;
  required?: boolean;
};

export type CheckboxIndicatorProps = PartProps<Frame> & PresenceProps;

const ROOT_KEYS = ["checked", "defaultChecked", "onCheckedChange", "disabled", "required"] as const;

const [Provider, useRoot] = createStrictContext<CheckboxContextValue>("Checkbox.Root");

/** The state of the checkbox around the caller, to style by. */
export function useCheckbox(): CheckboxContextValue {
  return useRoot("useCheckbox");
}

const Root = definePart<CheckboxProps>("Checkbox.Root", (props, ref) => {
  const { disabled = false, required = false } = props;
  const [checked, setChecked] = useControllableState<CheckedState>({
    value: props.checked,
    defaultValue: props.defaultChecked ?? false,
    onChange: props.onCheckedChange,
    name: "Checkbox.Root",
  });
  const context = React.useMemo(
    () => ({ checked, setChecked, disabled, required }),
    [checked, disabled, required],
  );
  const toggle = () => setChecked((previous) => previous !== true);
  return (
    <Provider value={context}>
      {renderPressable(omit(props, ROOT_KEYS), ref, toggle, disabled)}
    </Provider>
  );
});

const Indicator = definePart<CheckboxIndicatorProps>("Checkbox.Indicator", (props, ref) => {
  const { checked } = useRoot("Checkbox.Indicator");
  const presence = usePresence({
    present: checked !== false,
    forceMount: props.forceMount,
    transition: props.transition,
  });
  if (!presence.mounted) return undefined;
  return renderPart("frame", omit(props, PRESENCE_KEYS), presence.props, ref);
});

export const Checkbox = { Root, Indicator };
