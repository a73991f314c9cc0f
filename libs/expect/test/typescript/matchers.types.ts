// Only compiled: how each matcher narrows a chain, and which chains are turned down.
import { type Assertion, expect } from "@studless/expect";

type Same<A, B> = [A, B] extends [B, A] ? true : false;
/** Compiles only if the chain's value has exactly the type `Wanted`. */
declare function narrowsTo<Wanted>(): <T>(
  chain: Assertion<T>,
  ...proof: Same<T, Wanted> extends true ? [] : [never]
) => void;

enum Team {
  Red,
  Blue,
}
enum Heading {
  North = "n",
}
declare const anything: unknown;
declare const either: string | number;
declare const maybeNames: string[] | undefined;
declare const frozen: readonly number[];
declare const isVector: (value: unknown) => value is Vector3;

narrowsTo<number>()(expect(anything).to.be.a.number());
narrowsTo<string>()(expect(either).to.be.a.string());
narrowsTo<number>()(expect(either).to.be.above(1));
narrowsTo<string[]>()(expect(maybeNames).to.be.defined());
narrowsTo<string[]>()(expect(maybeNames).to.be.an.array());
narrowsTo<unknown[]>()(expect(anything).to.be.an.array());
narrowsTo<string[]>()(expect(anything).to.be.an.arrayOf("string"));
narrowsTo<Vector3[]>()(expect(anything).to.be.an.arrayOf(isVector));
narrowsTo<CFrame>()(expect(anything).to.be.a.typeOf("CFrame"));
narrowsTo<Vector3>()(expect(anything).to.be.an.instanceOf(isVector));
narrowsTo<Vector3>()(expect(anything).to.be.near(Vector3.one));
narrowsTo<Team>()(expect(anything).to.be.enum(Team, "Red"));
narrowsTo<Heading>()(expect(anything).to.be.enum(Heading));
narrowsTo<{ hp: number }>()(expect(anything).to.equal({ hp: 1 }));
narrowsTo<number>()(expect(3).to.not.be.a.string());
narrowsTo<number>()(expect(3).to.not.equal("3"));
// @ts-expect-error: the helper itself can fail
narrowsTo<string>()(expect(anything).to.be.a.number());

expect(anything).to.include(1).and.have.size(1).and.throw();
expect(maybeNames).to.include("a").and.startWith(["a"]);
expect(frozen)
  .to.containExactly(frozen)
  .and.all((n) => n > 0);
expect([1]).to.be.an.arrayOf((n) => n > 0);
expect(3).to.be.a.typeOf((n) => n > 0);
expect(Team.Red).to.be.below(2);
expect(new Map<number, string>()).to.be.empty().and.not.have.key(1);
expect(new CFrame()).to.be.near(CFrame.identity, 0.1);

export function inGenericCode<N extends number, E extends defined>(n: N, list: E[], element: E) {
  expect(n).to.be.positive();
  expect(list).to.have.size(1).and.include(element);
}

export const widened: Assertion = expect(3);

// @ts-expect-error: a string is no number
expect("3").to.be.above(1);
// @ts-expect-error: narrowed to a string
expect(either).to.be.a.string().and.even();
// @ts-expect-error: narrowed to a number
expect(anything).to.be.a.number().and.have.substring("3");
// @ts-expect-error: the bound is no number
expect(3).to.be.between(1, "5");
// @ts-expect-error: the wrong element type
expect([1]).to.include("1");
// @ts-expect-error: narrowed to strings
expect(anything).to.be.an.arrayOf("string").and.containExactly([1]);
// @ts-expect-error: the wrong element type
expect([1]).to.endWith(["1"]);
// @ts-expect-error: an array starts with elements
expect(["a"]).to.startWith("a");
// @ts-expect-error: the condition takes the wrong type
expect([1]).to.have.some((text: string) => text === "");
// @ts-expect-error: a number has no elements
expect(3).to.all(() => true);
// @ts-expect-error: a number has no size
expect(3).to.be.empty();
// @ts-expect-error: a string has no keys
expect("a").to.have.key("size");
// @ts-expect-error: the call's result, where the function was meant
expect(math.abs(1)).to.throw();
// @ts-expect-error: no such type
expect(3).to.be.a.typeOf("integer");
// @ts-expect-error: no such member
expect(Team.Red).to.be.enum(Team, "Green");
// @ts-expect-error: a vector is near no number
expect(Vector3.one).to.be.near(1);
// @ts-expect-error: nor near another datatype
expect(Vector3.one).to.be.near(Vector2.one);
