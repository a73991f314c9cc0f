// A generic component's callbacks get their types from its other props, as in `<For Each={names()}>`.
// TypeScript works that out only in a direct call, so the props are handed to a function that has
// the component's type, and that passes them on to the library.
import type TS from "typescript";
import { ts } from "./compiler";
import type { Prop } from "./props";
import { arrow, call, cast, field, id, named, parameter, table } from "./syntax";

const GIVEN = "givenProps";

/** A call that has the type of what `getter` returns, and the value `result`. */
function typedAsResult(getter: TS.Expression, result: TS.Expression): TS.Expression {
  const { createFunctionTypeNode, createTypeParameterDeclaration } = ts.factory;
  const input = parameter("getter", createFunctionTypeNode(undefined, [], named("T")));
  const generic = [createTypeParameterDeclaration(undefined, "T")];
  const pass = arrow(result, parameter("getter", named("unknown")));
  const type = createFunctionTypeNode(generic, [input], named("T"));
  // A signal may have several signatures, of which a call picks the right one.
  return call(
    cast(cast(pass, named("unknown")), type),
    ts.isIdentifier(getter) ? arrow(call(getter)) : getter,
  );
}

function argumentOf({ name, code, isGetter }: Prop): TS.ObjectLiteralElementLike {
  if (name !== undefined) return field(name, isGetter ? typedAsResult(code, id("getter")) : code);
  // A spread adds only its type here. Its value goes straight to the library.
  return ts.factory.createSpreadAssignment(typedAsResult(isGetter ? code : arrow(code), table([])));
}

export function withInference(
  component: TS.Expression,
  typeArguments: readonly TS.TypeNode[] | undefined,
  props: Prop[],
  render: (props: Prop[]) => TS.Expression,
): TS.Expression {
  // A name with a hyphen is no part of the component's type.
  const isPassed = ({ name }: Prop): boolean => !name?.includes("-");
  const received = props.map((prop) =>
    prop.name !== undefined && isPassed(prop)
      ? {
          ...prop,
          code: ts.factory.createElementAccessExpression(
            id(GIVEN),
            ts.factory.createStringLiteral(prop.name),
          ),
        }
      : prop,
  );
  const given = parameter(GIVEN, named("Record", named("string"), named("unknown")));
  const type = ts.factory.createTypeQueryNode(id(component.getText()));
  const callee = cast(cast(arrow(render(received), given), named("unknown")), type);
  const argument = table(props.filter(isPassed).map(argumentOf));
  return ts.factory.createCallExpression(callee, typeArguments, [argument]);
}
