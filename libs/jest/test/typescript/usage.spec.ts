import { expect, jest, test } from "@studless/jest";

test("the installed package gives its types, and the running Jest's functions", () => {
  const [mock, add] = jest.fn((a: number, b: number) => a + b);
  expect(add(1, 2)).toBe(3);
  expect(mock).toHaveBeenCalledWith(1, 2);
});

test("`jest.fn()` is the mock itself wherever one value is wanted", () => {
  const shop = { price: jest.fn((count: number) => count * 2) };
  expect(shop.price(2)).toBe(4);
  const stock = jest.fn<() => number>().mockReturnValue(3);
  expect(stock()).toBe(3);
  expect(shop.price.mock.calls).toEqual([[2]]);
});
