import type TS from "typescript";
import { type FileState, ts } from "./compiler";
import { cast, field, runtime, table } from "./syntax";
import { attributeText } from "./text";
import { constant, type Value, valueOf } from "./values";

/** An attribute, or a spread, which has no name. */
export interface Prop extends Value {
  name?: string;
  /** The key that it has at run time, where that is not its name. */
  key?: string;
}

const CALL = /^(fn|get|set):/;

function attributeValue(state: FileState, { initializer }: TS.JsxAttribute): Value {
  if (!initializer) return constant(ts.factory.createTrue());
  if (ts.isStringLiteral(initializer)) return constant(attributeText(initializer));
  const expression = ts.isJsxExpression(initializer) ? initializer.expression : initializer;
  return expression ? valueOf(state, expression) : constant(ts.factory.createTrue());
}

export function propsOf(state: FileState, attributes: TS.JsxAttributes): Prop[] {
  return attributes.properties.map((attribute) =>
    ts.isJsxSpreadAttribute(attribute)
      ? valueOf(state, attribute.expression)
      : { name: attribute.name.getText(), ...attributeValue(state, attribute) },
  );
}

/** A table has no order and no key twice, so calls and repeated events carry their place. */
export function withPlaces(props: Prop[]): Prop[] {
  return props.map((prop, place) => {
    const isRepeat = props.findIndex(({ name }) => name === prop.name) < place;
    const isPlaced = prop.name && (isRepeat || CALL.test(prop.name));
    return isPlaced ? { ...prop, key: `${prop.name}#${place + 1}` } : prop;
  });
}

/** Drops each attribute that a later one of the same name replaces. */
export function withoutReplaced(props: Prop[]): Prop[] {
  return props.filter(
    ({ name }, place) => !name || props.findLastIndex((other) => other.name === name) === place,
  );
}

/** The code of a value, given the type of its attribute where a callback needs it. */
function inContext({ code, isGetter, needsContext }: Prop, type?: TS.TypeNode): TS.Expression {
  if (!needsContext || !type) return code;
  return cast(code, isGetter ? ts.factory.createFunctionTypeNode(undefined, [], type) : type);
}

type TypeOf = (name: string) => TS.TypeNode | undefined;

/** A run of attributes as a table of constants and, if it has any, a table of getters. */
export function tablesOf(run: Prop[], typeOf?: TypeOf): [TS.Expression, TS.Expression?] {
  const fieldsOf = (areGetters: boolean): TS.PropertyAssignment[] =>
    run
      .filter(({ isGetter }) => isGetter === areGetters)
      .map(({ name = "", key = name, ...value }) => field(key, inContext(value, typeOf?.(name))));
  const [constants, getters] = [table(fieldsOf(false)), fieldsOf(true)];
  return getters.length > 0 ? [constants, table(getters)] : [constants];
}

/** The props object: each run of attributes is one source, and each spread another. */
export function propsObject(state: FileState, props: Prop[], typeOf?: TypeOf): TS.Expression {
  const runOf = (run: Prop[]): TS.Expression => runtime(state, "props", ...tablesOf(run, typeOf));
  if (props.every(({ name }) => name !== undefined)) return runOf(props);

  const sources: (Prop[] | TS.Expression)[] = [];
  for (const prop of props) {
    const last = sources.at(-1);
    if (prop.name === undefined) sources.push(prop.code);
    else if (Array.isArray(last)) last.push(prop);
    else sources.push([prop]);
  }
  const values = sources.map((source) => (Array.isArray(source) ? runOf(source) : source));
  return runtime(state, "spread", ...values);
}
