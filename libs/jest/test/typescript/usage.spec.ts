import { expect, jest, test } from "@studless/jest";

test("the installed package gives its types, and the running Jest's functions", () => {
  const [mock, add] = jest.fn((a: number, b: number) => a + b);
  expect(add(1, 2)).toBe(3);
  expect(mock).toHaveBeenCalledWith(1, 2);
});
