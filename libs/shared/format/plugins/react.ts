import { fieldOf, isList, isTagged } from "../type-of";
import type { NewPlugin } from "../types";
import { markupSerializer } from "./markup";

// React Luau marks its objects with these numbers.
const ELEMENT = 0xeac7;
const FRAGMENT = 0xeacb;
const PROVIDER = 0xeacd;
const CONSUMER = 0xeace;
const FORWARD_REF = 0xead0;
const SUSPENSE = 0xead1;
const MEMO = 0xead3;

export interface Element {
  type: unknown;
  props: { children?: unknown };
}

export interface TestObject {
  type: string;
  props?: object;
  children?: defined[];
}

function nonEmpty(name: unknown): string | undefined {
  return typeIs(name, "string") && name !== "" ? name : undefined;
}

function displayName(component: unknown): string | undefined {
  if (typeIs(component, "function")) return nonEmpty(debug.info(component, "n")[0]);
  return nonEmpty(fieldOf(component, "displayName"));
}

function anyName(component: unknown): string | undefined {
  return displayName(component) ?? nonEmpty(fieldOf(component, "name"));
}

function wrapped(wrapper: string, name: string | undefined): string {
  return name === undefined ? wrapper : `${wrapper}(${name})`;
}

function tagOf(component: unknown): string {
  if (typeIs(component, "string")) return component;
  const isCallable =
    typeIs(component, "function") ||
    (typeIs(component, "table") && fieldOf(getmetatable(component), "__call") !== undefined);
  if (isCallable) return anyName(component) ?? "Unknown";
  if (component === FRAGMENT) return "React.Fragment";
  if (component === SUSPENSE) return "React.Suspense";
  const kind = fieldOf(component, "$$typeof");
  if (kind === PROVIDER) return "Context.Provider";
  if (kind === CONSUMER) return "Context.Consumer";
  if (kind === FORWARD_REF) {
    return displayName(component) ?? wrapped("ForwardRef", anyName(fieldOf(component, "render")));
  }
  if (kind !== MEMO) return "UNDEFINED";
  return wrapped("Memo", displayName(component) ?? displayName(fieldOf(component, "type")));
}

function flatten(children: unknown, into: defined[], enclosing: Set<unknown>): defined[] {
  if (isList(children) && !enclosing.has(children)) {
    enclosing.add(children);
    for (const child of children) flatten(child, into, enclosing);
    enclosing.delete(children);
  } else if (children !== undefined && children !== false) {
    into.push(children as defined);
  }
  return into;
}

export const reactElementPlugin: NewPlugin<Element> = {
  test: (value) => fieldOf(value, "$$typeof") === ELEMENT,
  serialize: markupSerializer((element: Element) => ({
    tag: tagOf(element.type),
    props: { ...element.props, children: undefined },
    children: flatten(element.props.children, [], new Set()),
  })),
};

/** What `toJSON` of React's test renderer gives. */
export const reactTestComponentPlugin: NewPlugin<TestObject> = {
  test: (value) => isTagged(value, "react.test.json"),
  serialize: markupSerializer((object: TestObject) => ({
    tag: object.type,
    props: object.props ?? {},
    children: object.children ?? [],
  })),
};
