export { FocusScope } from "./focus-scope";
export type { FocusScopeProps } from "./focus-scope";
export type { FocusOptions } from "./scope-stack";
export { scrollIntoView } from "./scroll-into-view";
export { moveFocus, usesSelection } from "./selection";
export { useFocusNode } from "./use-focus-node";
export type { FocusNode, FocusNodeOptions } from "./use-focus-node";
export { useFocusScope } from "./use-focus-scope";
export type { FocusScopeOptions } from "./use-focus-scope";
