import Future from "@studless/future";
import { expect, it } from "@studless/jest";

type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the two types are the same. */
function sameType<A, B>(_proof: Equal<A, B>): void {}

function double(value: number): number {
  task.wait(1);
  return value * 2;
}

it("starts in all three ways, and narrows the result", () => {
  for (const future of [Future.new(double, 2), new Future(double, 2), Future(double, 2)]) {
    sameType<typeof future, Future<number>>(true);
    const result: Future.Result<number> = future.await();
    if (result.ok()) {
      const value = result.unwrap();
      sameType<typeof value, number>(true);
      expect(value).toBe(4);
    } else if (result.error()) {
      const reason = result.unwrap();
      sameType<typeof reason, unknown>(true);
      error(reason);
    }
  }
});

it("carries several values", () => {
  const future = Future.new(() => $tuple("a", 2));
  const [text, times] = future.expect();
  expect(text.rep(times)).toBe("aa");
  expect(future.map((letter, count) => letter.size() + count).expect()).toBe(3);
  const [, , flag] = future.join(Future.ok(true)).expect();
  sameType<typeof flag, boolean>(true);
  expect(flag).toBe(true);
  const [first, second, third] = Future.ok(1).joinAll(Future.ok(2), Future.ok("c")).expect();
  expect(third.rep(first + second)).toBe("ccc");
});

it("infers through chains and groups", () => {
  const text = Future.new(double, 1).andThen((value) => Future.ok(tostring(value)));
  const both = Future.all([text, Future.new(double, 2)]).timeout(5);
  sameType<typeof both, Future<[string, number]>>(true);
  expect(both.expect()).toEqual(["2", 4]);
  const winner = Future.race([Future.new(double, 1), text]);
  sameType<typeof winner, Future<string | number>>(true);
  expect(winner.expect()).toBe("2");
  const recovered = Future.err("no").unwrapOrElse(() => 0);
  expect(recovered.expect() + 1).toBe(1);
});

it("works with async functions", () => {
  const addOne = async () => (await Future.new(double, 3).toPromise(Promise)) + 1;
  expect(Future.fromPromise(addOne()).expect()).toBe(7);
});
