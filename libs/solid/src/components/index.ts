export { Cloned, ClonedPath, Ref, RefPath } from "./existing";
export {
  type CrossAxisAlignment,
  Flex,
  type FlexAlignment,
  type FlexDirection,
  Flexible,
  type MainAxisAlignment,
} from "./flex";
export { Bordered, Constrained, Opacity, Rounded } from "./modifiers";
export { Padded, Padding, type PaddingLike } from "./padding";
export { RefPredicate } from "./ref-predicate";
export { ScrollView, type ScrollViewProps } from "./scroll-view";
export { toUDim as number2UDim, type UDimAcceptable } from "./units";
