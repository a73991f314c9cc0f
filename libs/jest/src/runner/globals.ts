import { expect } from "../expect-object";
import { jest } from "../jest-object";
import { afterAll, afterEach, beforeAll, beforeEach, describe, test } from "./declare";

/** What `require(JestGlobals)` gives. */
export const jestGlobals = {
  describe,
  fdescribe: describe.only,
  xdescribe: describe.skip,
  test,
  xtest: test.skip,
  it: test,
  fit: test.only,
  xit: test.skip,
  beforeAll,
  afterAll,
  beforeEach,
  afterEach,
  expect,
  /** The same as `expect`. Jest Roblox types it loosely, for custom matchers. */
  expectExtended: expect,
  jest,
};
