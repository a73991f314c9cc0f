import { cleanup, click, getByText, mount, queryByText } from "@studless/harness";
import { afterEach, expect, test } from "@studless/jest";
import { mountCounter } from "./counter";

afterEach(cleanup);

test("counts clicks", () => {
  mount((screen) => {
    mountCounter(screen);
  });

  click(getByText("Clicks: 0"));

  expect(queryByText("Clicks: 1")).toBeDefined();
});
