import React, { useMemo, useRef } from "@rbxts/react";
import { type FocusOptions, useFocusScope } from "../focus";
import { DISMISS_KEYS, DismissableLayer, type DismissHandlers, type ObjectRef } from "../layer";
import { hostFor } from "../layer/host";
import { PRESENCE_KEYS, type PresenceProps, type PresenceState, usePresence } from "../motion";
import { ClosesWith } from "../motion/closing";
import {
  definePart,
  fitUnlessSized,
  type GuiProps,
  mergeGuiProps,
  omit,
  type PartComponent,
  type PartProps,
  renderPart,
} from "../runtime";
import { checkPopperOptions, type PopperAlign, type PopperOptions } from "./compute-popper";
import { PopperFrame } from "./popper-frame";
import { usePopper } from "./use-popper";

/** What the `Content` of an anchored component takes. */
export type AnchoredContentProps = PartProps & PopperOptions & PresenceProps & DismissHandlers;

export interface AnchoredOptions {
  /** The part to name in errors, such as "Popover.Content". */
  name: string;
  open: boolean;
  onDismiss: () => void;
  /** The props that the user gave the part. */
  part: AnchoredContentProps;
  /** Instance props over the user's, and under them. */
  own?: GuiProps;
  defaults?: GuiProps;
  anchorRef?: ObjectRef;
  anchorPosition?: Vector2;
  /** Applies unless the user gives one. */
  align?: PopperAlign;
  /** Makes a width in scale relative to the anchor's. */
  matchAnchorWidth?: boolean;
  modal?: boolean;
  /** Lets presses through, to the objects and the layer below. */
  passive?: boolean;
  /** Lets the layer below hear a press outside. */
  cascades?: boolean;
  insideRefs?: ReadonlyArray<ObjectRef>;
  /** Without it, the content leaves the selection alone. */
  focus?: FocusOptions;
  /** What to scroll to, when the content is too tall for the screen. */
  keepInView?: () => GuiObject | undefined;
  ref?: React.ForwardedRef<GuiObject>;
}

const KEYS = [
  ...PRESENCE_KEYS,
  ...DISMISS_KEYS,
  "placement",
  "align",
  "sideOffset",
  "alignOffset",
  "offset",
  "collisionPadding",
] as const;

/** Still a scope, so that a trap below lets the selection in. */
const HANDS_OFF: FocusOptions = { autoFocus: false, restoreFocus: false };

interface PlacedProps {
  options: AnchoredOptions;
  presence: PresenceState<GuiObject>;
  forwarded: React.ForwardedRef<GuiObject>;
}

function Placed({ options, presence, forwarded }: PlacedProps) {
  const { part, open, passive = false } = options;
  const positionedRef = useRef<ScrollingFrame>();
  const popper = usePopper({
    placement: part.placement,
    align: part.align ?? options.align,
    sideOffset: part.sideOffset,
    alignOffset: part.alignOffset,
    offset: part.offset,
    collisionPadding: part.collisionPadding,
    anchorRef: options.anchorRef,
    anchorPosition: options.anchorPosition,
    contentRef: presence.ref,
    positionedRef,
    enabled: presence.visible,
    scrolls: !passive,
  });
  useFocusScope(presence.ref, { ...(options.focus ?? HANDS_OFF), active: open && !passive });

  const scrolls = popper.maxHeight !== false;
  // Placing takes several renders, and a long list need not be compared in each.
  const content = useMemo(() => {
    const own = mergeGuiProps(presence.props, options.own);
    // It would keep the wheel from the frame that scrolls it, which sinks in its place.
    if (scrolls) own.InputSink = undefined;
    const fit = options.defaults?.Size === undefined ? fitUnlessSized(part) : undefined;
    const defaults = mergeGuiProps({ Active: !passive }, fit, options.defaults);
    return renderPart(hostFor(part.transition), omit(part, KEYS), own, forwarded, defaults);
  }, [options, presence.props, scrolls, forwarded ?? false]);
  return (
    <DismissableLayer
      name={options.name}
      enabled={open}
      modal={options.modal}
      passive={passive}
      cascades={options.cascades}
      insideRefs={options.insideRefs}
      onDismiss={options.onDismiss}
      onPointerDownOutside={part.onPointerDownOutside}
      onInteractOutside={part.onInteractOutside}
      onEscapeKeyDown={part.onEscapeKeyDown}
    >
      <PopperFrame
        popper={popper}
        positionedRef={positionedRef}
        matchAnchorWidth={options.matchAnchorWidth}
        keepInView={options.keepInView}
      >
        <ClosesWith open={open}>{content}</ClosesWith>
      </PopperFrame>
    </DismissableLayer>
  );
}

/** Content that opens beside an anchor: its presence, layer, placement and focus scope. */
export const AnchoredContent: PartComponent<AnchoredOptions> = definePart(
  "AnchoredContent",
  (options, ref) => {
    const { forceMount, transition } = options.part;
    checkPopperOptions(options.name, options.part);
    const presence = usePresence({ present: options.open, forceMount, transition });
    if (!presence.mounted) return undefined;
    return <Placed options={options} presence={presence} forwarded={ref} />;
  },
);
