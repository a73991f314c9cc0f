// The attributes of an element, derived from its class in `@rbxts/types`.
import type { Element } from "./element";

/** Roblox turns a number into text where it needs a string, and a name into an Enum item. */
type Assignable<Value> = string extends Value ? Value | number : Value | NameOf<Value>;
type NameOf<Value> = Value extends EnumItem ? Value["Name"] : never;

type Properties<T extends Instance> = {
  [K in keyof WritableInstanceProperties<T>]?:
    | Assignable<WritableInstanceProperties<T>[K]>
    | (() => Assignable<WritableInstanceProperties<T>[K]> | undefined);
};

type Handler<T, Listener> = Listener extends (...args: infer Args) => unknown
  ? (instance: T, ...args: Args) => void
  : never;

type EventKey<K> = `${"on" | "once" | "parallel"}:${K & string}`;
type SignalMethod = (...args: never[]) => RBXScriptSignal;

type EventValue<T extends Instance, K extends keyof T> = K extends "GetPropertyChangedSignal"
  ? readonly [property: InstancePropertyNames<T>, handler: (instance: T) => void]
  : T[K] extends RBXScriptSignal<infer Listener>
    ? Handler<T, Listener>
    : T[K] extends (this: never, ...args: infer Args) => RBXScriptSignal<infer Listener>
      ? readonly [...Args, Handler<T, Listener>]
      : (instance: T, property: string) => void;

type Events<T extends Instance> = {
  [K in ExtractKeys<T, RBXScriptSignal | SignalMethod> | "Changed" as EventKey<K>]?: EventValue<
    T,
    K & keyof T
  >;
};

type MethodKey<K> =
  | `fn:${K & string}`
  | (K extends `Get${infer Name}` ? `get:${Name}` : never)
  | (K extends `Set${infer Name}` ? `set:${Name}` : never);

/** A lone argument needs no array, unless it is a table or a function itself. */
type LoneArgument<Args extends unknown[]> = Args extends [unknown, unknown, ...unknown[]]
  ? never
  : Exclude<Args[0], ReadonlyArray<unknown> | Callback>;

type MethodValue<Method> = Method extends (this: never, ...args: infer Args) => infer Result
  ? Readonly<Args> | LoneArgument<Args> | ((method: (...args: Args) => Result) => void)
  : never;

type Methods<T extends Instance> = {
  [K in InstanceMethodNames<T> as MethodKey<K>]?: MethodValue<T[K]>;
};

/** Everything that an element of class `T` takes. */
export type InstanceAttributes<T extends Instance> = Properties<T> &
  Events<T> &
  Methods<T> & {
    /** Gets the instance once it has its properties and its parent, before its children. */
    Ref?: (instance: T) => void;
    Children?: Element;
  };

export type InstanceTags = {
  [Name in keyof CreatableInstances as `inst${Name}`]: InstanceAttributes<CreatableInstances[Name]>;
};

export type InstanceOfTag<Tag> = Tag extends `inst${infer Name extends keyof CreatableInstances}`
  ? CreatableInstances[Name]
  : never;
