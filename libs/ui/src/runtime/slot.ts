import React from "@rbxts/react";
import { chain, mergeGuiProps, omit, type GuiProps, type Handlers } from "./props";

type Element = React.ReactElement<GuiProps> & { ref?: unknown };

/** The keys under which a host element holds its handlers. */
export const hostKeys = React as unknown as Record<"Event" | "Change", GuiProps>;
const HANDLER_KINDS = ["Event", "Change"] as const;

/** Roblox styles by children (`uicorner`, `uistroke`), so these may stand beside the slot's child. */
function isModifier(element: Element): boolean {
  return typeIs(element.type, "string") && element.type.sub(1, 2).upper() === "UI";
}

function collect(children: React.ReactNode, targets: Element[], modifiers: Element[]): void {
  const nodes = React.isValidElement(children) ? [children] : React.Children.toArray(children);
  for (const node of nodes) {
    if (!React.isValidElement(node)) continue;
    const element = node as Element;
    if (element.type === React.Fragment)
      collect(element.props.children as React.ReactNode, targets, modifiers);
    else (isModifier(element) ? modifiers : targets).push(element);
  }
}

/** The children that could take a part's props, and the modifiers beside them. */
export function splitChildren(
  children: React.ReactNode,
): [targets: Element[], modifiers: Element[]] {
  const targets: Element[] = [];
  const modifiers: Element[] = [];
  collect(children, targets, modifiers);
  return [targets, modifiers];
}

/** Children as one node, to stand beside others: React Lua throws when a bare list changes place. */
export function grouped(children: React.ReactNode): React.ReactNode {
  const isList = typeIs(children, "table") && !("$$typeof" in children);
  return isList ? React.createElement(React.Fragment, undefined, children) : (children ?? false);
}

/** `createElement` would replace the handlers that a host child already has under these keys. */
function moveToHostKeys(props: GuiProps): void {
  for (const kind of HANDLER_KINDS) {
    for (const [name, handler] of pairs((props[kind] ?? {}) as Handlers)) {
      const key = hostKeys[kind][name] as string;
      props[key] = chain(props[key] as Callback | undefined, handler);
    }
    props[kind] = undefined;
  }
}

/** Renders the one element of `children` with `props` over its own, and `defaults` under them. */
export function renderSlot(
  children: React.ReactNode,
  props: GuiProps,
  defaults?: GuiProps,
): React.ReactElement {
  const [targets, modifiers] = splitChildren(children);
  if (targets.size() !== 1) {
    error(
      `\`asChild\` needs exactly one child besides UI modifiers, but got ${targets.size()}. Wrap several in a frame, or leave out \`asChild\``,
      0,
    );
  }

  const [child] = targets;
  const merged = mergeGuiProps(defaults, child.props, { ref: child.ref, key: child.key }, props);
  if (typeIs(child.type, "string")) moveToHostKeys(merged);
  const added = props.children as React.ReactNode;
  const inner = child.props.children as React.ReactNode;
  merged.children = inner;
  if (added === undefined && modifiers.isEmpty())
    return React.createElement(child.type as string, merged);
  return React.createElement(
    child.type as string,
    merged,
    grouped(inner),
    added ?? false,
    ...modifiers,
  );
}

export type SlotProps = { children?: React.ReactNode } & GuiProps;

/** Gives its props and ref to its one child, in place of rendering an instance. */
export const Slot: React.ForwardRefExoticComponent<SlotProps> = React.forwardRef<
  Instance,
  SlotProps
>((props, ref) => {
  const rest = omit(props, ["children"]);
  rest.ref = ref;
  return renderSlot(props.children as React.ReactNode, rest);
});
Slot.displayName = "Slot";
