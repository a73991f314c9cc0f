// Which properties can be tweened, and the values between two of each type.
import type { PropertyFacts } from "../../../../types/reflection";
import { getProperty, setProperty } from "../../tree/views";
import { propertyFacts } from "../../tree/class";
import type { Node } from "../../tree/node";
import { nativeTypeName, scriptTypeName } from "../../../values/property-types";
import { nativeTypeOf } from "../../../kernel/type-names";
import { fail } from "../../../kernel/errors";

type Mix<Value = never> = (from: Value, to: Value, alpha: number) => unknown;

/** One thing that a tween moves. */
export interface Track {
  /** A newer tween with a track of this name on the same instance cancels this one. */
  name: string;
  /** Notes where it starts, and returns the function that moves it. */
  begin: () => (alpha: number) => void;
}

const mixNumbers = (from: number, to: number, alpha: number) => from + (to - from) * alpha;
const switchHalfway: Mix<unknown> = (from, to, alpha) => (alpha < 0.5 ? from : to);
const lerp: Mix<Vector2> = (from, to, alpha) => from.Lerp(to, alpha);

const MIXES: Record<string, Mix | undefined> = {
  number: mixNumbers,
  boolean: switchHalfway,
  EnumItem: switchHalfway,
  CFrame: lerp,
  Color3: lerp,
  UDim2: lerp,
  Vector2: lerp,
  Vector3: lerp,
  Rect: (from: Rect, to: Rect, alpha) =>
    new Rect(from.Min.Lerp(to.Min, alpha), from.Max.Lerp(to.Max, alpha)),
  UDim: (from: UDim, to: UDim, alpha) =>
    new UDim(mixNumbers(from.Scale, to.Scale, alpha), mixNumbers(from.Offset, to.Offset, alpha)),
  Vector2int16: (from: Vector2int16, to: Vector2int16, alpha) =>
    new Vector2int16(mixNumbers(from.X, to.X, alpha), mixNumbers(from.Y, to.Y, alpha)),
};

function checkGoal(name: string, facts: PropertyFacts, expected: string, goal: unknown): void {
  const given = nativeTypeOf(goal);
  if (typeOf(goal) === expected && (facts.enum === undefined || facts.enum === given)) return;
  fail(
    `TweenService:Create property named '${name}' cannot be tweened due to type mismatch ` +
      `(property is a '${nativeTypeName(facts)}', ` +
      `but given type is '${given}')`,
  );
}

/** Throws as `TweenService:Create` does. */
export function propertyTrack(target: Node, name: string, goal: unknown): Track {
  const facts = propertyFacts(target.class, name);
  if (!facts || facts.access === "none") {
    fail(`TweenService:Create no property named '${name}' for object '${target.name}'`);
  }
  const expected = scriptTypeName(facts);
  const mix = MIXES[expected] as Mix<unknown> | undefined;
  if (!mix) {
    fail(
      `TweenService:Create property named '${name}' on object '${target.name}' ` +
        "is not a data type that can be tweened",
    );
  }
  if (facts.access === "read") fail(`Unable to assign property ${name}. Property is read only`);
  checkGoal(name, facts, expected, goal);
  return {
    name: facts.aliasOf ?? name,
    begin: () => {
      const start = getProperty(target, name);
      return (alpha) =>
        setProperty(
          target,
          name,
          alpha === 1 ? goal : alpha === 0 ? start : mix(start, goal, alpha),
        );
    },
  };
}
