// What Dialog and Popover share: an open state, a button that toggles it and one that ends it.
import React, { useMemo, useRef } from "@rbxts/react";
import { createStrictContext, definePart, omit, pressedOnce } from "../runtime";
import type { PartComponent, PartProps, SetState } from "../runtime";
import { composeRefs, renderPressable, useControllableState } from "../runtime";

export interface DisclosureProps extends React.PropsWithChildren {
  open?: boolean;
  defaultOpen?: boolean;
  onOpenChange?: (open: boolean) => void;
  /** Blocks the pointer and traps the selection while open. */
  modal?: boolean;
}

export type DisclosureButtonProps = PartProps<TextButton> & { disabled?: boolean };

export interface DisclosureState {
  open: boolean;
  setOpen: SetState<boolean>;
  modal: boolean;
  triggerRef: React.MutableRefObject<GuiObject | undefined>;
}

export interface Disclosure {
  Root: PartComponent<DisclosureProps>;
  Trigger: PartComponent<DisclosureButtonProps>;
  Close: PartComponent<DisclosureButtonProps>;
  useDisclosure: (part: string) => DisclosureState;
}

function renderButton(props: DisclosureButtonProps, onPress: () => void, ref?: object) {
  const disabled = props.disabled === true;
  return renderPressable(omit(props, ["disabled"]), ref, onPress, disabled);
}

export function defineDisclosure(component: string, modalByDefault: boolean): Disclosure {
  const name = `${component}.Root`;
  const [Provider, useDisclosure] = createStrictContext<DisclosureState>(name);

  function Root(props: DisclosureProps) {
    const { modal = modalByDefault, defaultOpen = false } = props;
    const [open, setOpen] = useControllableState({
      value: props.open,
      defaultValue: defaultOpen,
      onChange: props.onOpenChange,
      name,
    });
    const triggerRef = useRef<GuiObject>();
    const state = useMemo(() => ({ open, setOpen, modal, triggerRef }), [open, modal]);
    return <Provider value={state}>{props.children}</Provider>;
  }

  const Trigger = definePart<DisclosureButtonProps>(`${component}.Trigger`, (props, ref) => {
    const { setOpen, triggerRef } = useDisclosure(`${component}.Trigger`);
    return renderButton(props, () => setOpen((open) => !open), composeRefs(triggerRef, ref));
  });

  const Close = definePart<DisclosureButtonProps>(`${component}.Close`, (props, ref) => {
    const { setOpen } = useDisclosure(`${component}.Close`);
    return pressedOnce(renderButton(props, () => setOpen(false), ref));
  });

  return { Root, Trigger, Close, useDisclosure };
}
