export { derive } from "./derived-holder";
export { LockableValueHolder } from "./lockable-value-holder";
export { ValueHolder } from "./value-holder";
export type {
  Connection,
  HolderOptions,
  ILockableValueHolder,
  IReadonlyValueHolder,
  IValueHolder,
  ValueChanged,
} from "./interfaces";
