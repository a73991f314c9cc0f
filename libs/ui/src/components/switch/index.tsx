import React from "@rbxts/react";
import { usePartMotion, type ResponseMotionConfig } from "../../motion";
import {
  createStrictContext,
  definePart,
  omit,
  renderPart,
  renderPressable,
  useControllableState,
  type PartProps,
} from "../../runtime";

export interface SwitchContextValue {
  checked: boolean;
  setChecked: (checked: boolean) => void;
  disabled: boolean;
}

export type SwitchProps = PartProps<TextButton> & {
  checked?: boolean;
  defaultChecked?: boolean;
  onCheckedChange?: (checked: boolean) => void;
  disabled?: boolean;
};

export type SwitchThumbProps = PartProps<Frame> & { transition?: ResponseMotionConfig };

const ROOT_KEYS = ["checked", "defaultChecked", "onCheckedChange", "disabled"] as const;

// The anchor travels with the position, so a thumb of any size stays inside its track.
const OFF = { AnchorPoint: new Vector2(0, 0.5), Position: UDim2.fromScale(0, 0.5) };
const ON = { AnchorPoint: new Vector2(1, 0.5), Position: UDim2.fromScale(1, 0.5) };

const [Provider, useRoot] = createStrictContext<SwitchContextValue>("Switch.Root");

/** The state of the switch around the caller, to style by. */
export function useSwitch(): SwitchContextValue {
  return useRoot("useSwitch");
}

const Root = definePart<SwitchProps>("Switch.Root", (props, ref) => {
  const { disabled = false } = props;
  const [checked, setChecked] = useControllableState({
    value: props.checked,
    defaultValue: props.defaultChecked ?? false,
    onChange: props.onCheckedChange,
    name: "Switch.Root",
  });
  const context = React.useMemo(() => ({ checked, setChecked, disabled }), [checked, disabled]);
  const toggle = () => setChecked((previous) => !previous);
  return (
    <Provider value={context}>
      {renderPressable(omit(props, ROOT_KEYS), ref, toggle, disabled)}
    </Provider>
  );
});

const Thumb = definePart<SwitchThumbProps>("Switch.Thumb", (props, ref) => {
  const motion = usePartMotion(useRoot("Switch.Thumb").checked ? ON : OFF, props.transition);
  // Constant props, so that React never writes the user's placement over the motion's.
  return renderPart("frame", omit(props, ["transition"]), { ...OFF, ref: motion }, ref);
});

export const Switch = { Root, Thumb };
