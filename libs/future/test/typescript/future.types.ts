import Future from "@studless/future";

const future = Future.new((count: number) => count + 1, 1);

// @ts-expect-error The argument must fit the work.
Future.new((count: number) => count, "one");
// @ts-expect-error A result may hold an error until it is checked.
math.abs(future.output().unwrap());
// @ts-expect-error The callback gets a number.
future.map((text: string) => text);
// @ts-expect-error The callback must return a future.
future.andThen((count) => count);
// @ts-expect-error Only futures can be gathered.
Future.all([1]);
