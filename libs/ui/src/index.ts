import React from "@rbxts/react";
import ReactRoblox from "@rbxts/react-roblox";

export { React, ReactRoblox };

export * from "./focus";
export { DismissableLayer, Portal, PortalProvider, usePortalContext } from "./layer";
export type * from "./layer";
export * from "./helpers";
export * from "./motion";
export * from "./popper";
export { composeEvents, composeRefs, createStrictContext, mergeGuiProps, Slot } from "./runtime";
export { definePart, omit, renderPart, setRef, useControllableState } from "./runtime";
export type * from "./runtime";
export * from "./style";
export * from "./system";

export * from "./components/accordion";
export * from "./components/avatar";
export * from "./components/checkbox";
export * from "./components/combobox";
export * from "./components/context-menu";
export * from "./components/dialog";
export * from "./components/menu";
export * from "./components/popover";
export * from "./components/progress";
export * from "./components/radio-group";
export * from "./components/scroll-area";
export * from "./components/select";
export * from "./components/slider";
export * from "./components/switch";
export * from "./components/tabs";
export * from "./components/text-field";
export * from "./components/textarea";
export * from "./components/toast";
export * from "./components/toggle-group";
export * from "./components/tooltip";
