import type TS from "typescript";
import { builderOf, childrenProp, itemsOf } from "./children";
import { type FileState, type Jsx, ts } from "./compiler";
import { withInference } from "./inference";
import { type Prop, propsObject, propsOf, tablesOf, withoutReplaced, withPlaces } from "./props";
import { cast, id, indexed, jsxType, named, runtime } from "./syntax";

type Children = readonly TS.JsxChild[];

function instanceOf(state: FileState, tag: TS.JsxOpeningLikeElement, children: Children) {
  const name = tag.tagName.getText();
  const typeOf = (attribute: string): TS.TypeNode | undefined =>
    attribute.includes("-")
      ? undefined
      : indexed(indexed(jsxType(state, "IntrinsicElements"), name), attribute);
  const props = withPlaces(propsOf(state, tag.attributes));
  const builder = builderOf(state, children);
  const literal = ts.factory.createStringLiteral(name);
  // Without a spread or `Children`, nothing reads the props by name, so they need no object.
  if (props.every((prop) => prop.name !== undefined && prop.name !== "Children")) {
    const [constants, getters] = tablesOf(props, typeOf);
    const rest = builder ? [getters ?? id("undefined"), builder] : [getters];
    return runtime(state, "element", literal, constants, ...rest);
  }
  return runtime(state, "instance", literal, propsObject(state, props, typeOf), builder);
}

function componentOf(state: FileState, tag: TS.JsxOpeningLikeElement, children: Children) {
  const component = tag.tagName as TS.Expression;
  const content = childrenProp(state, children);
  const props = withoutReplaced([
    ...propsOf(state, tag.attributes),
    ...(content ? [{ name: "Children", ...content }] : []),
  ]);
  const name = ts.factory.createStringLiteral(component.getText());
  const render = (given: Prop[]): TS.Expression =>
    runtime(state, "component", state.visit(component), propsObject(state, given), name);
  if (!props.some((prop) => prop.needsContext)) return render(props);
  return withInference(component, tag.typeArguments, props, render);
}

function callOf(state: FileState, node: Jsx): TS.Expression {
  if (ts.isJsxFragment(node))
    return runtime(state, "createFragment", ...itemsOf(state, node.children));
  const [tag, children] = ts.isJsxElement(node) ? [node.openingElement, node.children] : [node, []];
  const isInstance = ts.isIdentifier(tag.tagName) && /^[a-z]/.test(tag.tagName.text);
  return (isInstance ? instanceOf : componentOf)(state, tag, children);
}

/** The calls that a JSX expression stands for, with the type that it had. */
export function transformJsx(state: FileState, node: Jsx): TS.Expression {
  const element = cast(cast(callOf(state, node), named("unknown")), jsxType(state, "Element"));
  return ts.factory.createParenthesizedExpression(element);
}
