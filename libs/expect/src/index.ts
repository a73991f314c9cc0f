import type { Proxy } from "./proxy";
import "./words";
import "./matchers";

export { expect } from "./chain";
export { getDefaultExpectConfig, resetDefaultExpectConfig, setDefaultExpectConfig } from "./config";
export type { ExpectConfig } from "./config";
export { err } from "./err";
export { extendMethods, extendNegations, extendNOPs } from "./extend";
export type { CustomMethodImpl, CustomMethodImpls } from "./extend";
export { recordSignal } from "./matchers/async/recorder";
export type { SignalRecorder } from "./matchers/async/recorder";
export { spy } from "./matchers/async/spy";
export type { InstanceTree } from "./matchers/roblox/instances";
export { describeDifference } from "./message/difference";
export { ExpectMessageBuilder } from "./message/builder";
export type { ExpectMessageBuilderOptions, VariableData } from "./message/parts";
export { place } from "./message/place";
export type { ActualPlaceholder, ExpectedPlaceholder, Placeholder } from "./message/place";
export {
  computeFullProxyPath,
  createProxy,
  getNearestDefinedProxy,
  getProxyParent,
  getProxyPath,
  getProxyValue,
  isProxy,
  withProxy,
} from "./proxy";
export type { Proxy, ProxyInstance } from "./proxy";
export type { ExpectMethodResult } from "./result";
export type { EnumValue, Filter, InferArrayElement, LuaEnum, TypeCheckCallback } from "./types";

// Declared in the entry module, so that built-in words and users' words augment the same one.
/** What `expect` returns. Every matcher and chain word is added by module augmentation. */
export interface Assertion<T = unknown> {
  /** The value under test. For a proxy, the value behind it. */
  readonly value: T;
  readonly _self: this;
  /** Whether the next matcher, or the one that is running, is negated. */
  _negated: boolean;
  /** The proxy that `expect` was given, if it was given one. */
  _proxy?: Proxy<T>;
}
