import React from "@rbxts/react";
import {
  type Choice,
  type ChoiceType,
  type Collection,
  type Orientation,
  useChoices,
  useRovingGroup,
  useRovingItem,
} from "../../collection";
import { createStrictContext, definePart, omit, type PartProps, renderPart } from "../../runtime";
import { blockUnlessSized } from "../../runtime/sizing";

export type ToggleGroupType = ChoiceType;

export interface ToggleGroupSingleProps {
  type: "single";
  value?: string;
  defaultValue?: string;
  onValueChange?: (value: string | undefined) => void;
}

export interface ToggleGroupMultipleProps {
  type: "multiple";
  value?: string[];
  defaultValue?: string[];
  onValueChange?: (value: string[]) => void;
}

export type ToggleGroupProps = PartProps &
  (ToggleGroupSingleProps | ToggleGroupMultipleProps) & {
    disabled?: boolean;
    /** Horizontal by default. */
    orientation?: Orientation;
    loop?: boolean;
  };

export type ToggleGroupItemProps = PartProps<TextButton> & { value: string; disabled?: boolean };

interface ToggleGroupState {
  readonly group: Collection;
  readonly disabled: boolean;
  readonly toggle: (value: string) => void;
}

const ROOT_KEYS = [
  "type",
  "value",
  "defaultValue",
  "onValueChange",
  "disabled",
  "orientation",
  "loop",
] as const;

const [GroupProvider, useGroup] = createStrictContext<ToggleGroupState>("ToggleGroup.Root");

export const ToggleGroupRoot = definePart<ToggleGroupProps>("ToggleGroup.Root", (props, ref) => {
  const { orientation = "horizontal", disabled = false, loop } = props;
  const [, toggle] = useChoices({
    name: "ToggleGroup.Root",
    type: props.type,
    value: props.value,
    defaultValue: props.defaultValue,
    onChange: props.onValueChange as ((value: Choice) => void) | undefined,
    none: undefined,
  });
  const group = useRovingGroup({ orientation, loop });
  return (
    <GroupProvider value={{ group, disabled, toggle }}>
      {renderPart("frame", omit(props, ROOT_KEYS), undefined, ref, blockUnlessSized(props))}
    </GroupProvider>
  );
});

export const ToggleGroupItem = definePart<ToggleGroupItemProps>(
  "ToggleGroup.Item",
  (props, ref) => {
    const { group, disabled, toggle } = useGroup("ToggleGroup.Item");
    const { value } = props;
    const own = useRovingItem(group, {
      value,
      disabled: disabled || props.disabled,
      onSelect: () => toggle(value),
    });
    return renderPart("textbutton", omit(props, ["value", "disabled"]), own, ref);
  },
);
