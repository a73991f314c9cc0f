import { globalEnv } from "./mock/global-env";
import { createMock } from "./mock/mock-function";
import { clearAllMocks, mockBehind, resetAllMocks, restoreAllMocks } from "./mock/registry";
import { spyOn } from "./mock/spy";
import type { Mock, Mocked } from "./mock/types";
import { type ModuleMockOptions, mockModule, moduleNamed, unmockModule } from "./modules/mocking";
import {
  actualOf,
  automockOf,
  isolateModules,
  mocking,
  mockOf,
  resetModules,
} from "./modules/registry";
import { fileSettings } from "./file-settings";
import { newError } from "../../shared/error";
import {
  type FakeTimersOptions,
  timerControls,
  useFakeTimers,
  useRealTimers,
} from "./timers/timers";

/** A module, or a path as `require` takes it. In TypeScript, a path as `import` takes it. */
type ModuleName = ModuleScript | string;

type TimerControls = typeof timerControls;

/** Roblox's globals. Those that are not listed here can be spied on all the same. */
export interface GlobalEnv extends Record<string, unknown> {
  print: typeof print;
  warn: typeof warn;
  tick: typeof tick;
  time: typeof time;
  math: typeof math;
  os: typeof os;
  task: typeof task;
  DateTime: typeof DateTime;
}

export interface RetryOptions {
  logErrorsBeforeRetry?: boolean;
  /** In milliseconds. */
  waitBeforeRetry?: number;
  /** Accepted for Jest's sake: a retry always comes before the next test. */
  retryImmediately?: boolean;
}

/** Unlike a `LuaTuple`, which roblox-ts would pack into an array in `{ buy: jest.fn() }`. */
type FirstOrTuple<Values extends [unknown, unknown]> = Values[0] & Values;

export interface Jest extends TimerControls {
  /** Gives the mock, which is a callable table. Destructure it to also get a plain function. */
  fn: <F extends Callback = Callback>(implementation?: F) => FirstOrTuple<[Mock<F>, F]>;
  isMockFunction: (value: unknown) => value is Mock;
  mocked: <T>(value: T) => Mocked<T>;
  spyOn: <T extends object, Key extends keyof T>(
    object: T,
    key: Key,
  ) => Mock<T[Key] extends Callback ? T[Key] : Callback>;
  /** Spy on its members to replace globals. Reading one gives the original. */
  globalEnv: GlobalEnv;
  clearAllMocks: () => Jest;
  resetAllMocks: () => Jest;
  restoreAllMocks: () => Jest;

  mock: (module: ModuleName, factory?: () => unknown, options?: ModuleMockOptions) => Jest;
  doMock: Jest["mock"];
  unmock: (module: ModuleName) => Jest;
  dontMock: Jest["unmock"];
  setMock: (module: ModuleName, value: unknown) => Jest;
  requireActual: <T = unknown>(module: ModuleName) => T;
  requireMock: <T = unknown>(module: ModuleName) => T;
  createMockFromModule: <T = unknown>(module: ModuleName) => Mocked<T>;
  enableAutomock: () => Jest;
  disableAutomock: () => Jest;
  resetModules: () => Jest;
  isolateModules: (callback: () => void) => Jest;

  useFakeTimers: (options?: FakeTimersOptions) => Jest;
  useRealTimers: () => Jest;

  /** For every test and hook of this file, in milliseconds. */
  setTimeout: (milliseconds: number) => Jest;
  retryTimes: (retries: number, options?: RetryOptions) => Jest;
}

function chained<A, B, C>(action: (a: A, b: B, c: C) => void): Callback {
  return (a: A, b: B, c: C) => {
    action(a, b, c);
    return jest;
  };
}

function count(value: unknown, callee: string): number {
  if (typeIs(value, "number") && value >= 0) return value;
  error(newError(`jest.${callee} takes a number that is not negative; ${value} given`));
}

export const jest: Jest = {
  fn: ((implementation?: Callback) => createMock(implementation)) as Callback,
  isMockFunction: (value): value is Mock => mockBehind(value) !== undefined,
  mocked: (value) => (mockBehind(value) ?? value) as never,
  spyOn: spyOn as Callback,
  globalEnv: globalEnv as GlobalEnv,
  clearAllMocks: chained(clearAllMocks),
  resetAllMocks: chained(resetAllMocks),
  restoreAllMocks: chained(restoreAllMocks),

  // Each pair is one function. They differ in TypeScript, where the tool hoists the first.
  mock: chained(mockModule),
  doMock: chained(mockModule),
  unmock: chained(unmockModule),
  dontMock: chained(unmockModule),
  setMock: chained((module, value) => mockModule(module, () => value)),
  requireActual: (module) => actualOf(moduleNamed(module)) as never,
  requireMock: (module) => mockOf(moduleNamed(module)) as never,
  createMockFromModule: (module) => automockOf(moduleNamed(module)) as never,
  enableAutomock: chained(() => (mocking.automock = true)),
  disableAutomock: chained(() => (mocking.automock = false)),
  resetModules: chained(resetModules),
  isolateModules: chained(isolateModules),

  ...timerControls,
  useFakeTimers: chained(useFakeTimers),
  useRealTimers: chained(useRealTimers),

  setTimeout: chained((milliseconds) => (fileSettings.timeout = count(milliseconds, "setTimeout"))),
  retryTimes: chained((retries, options?: RetryOptions) => {
    fileSettings.retries = count(retries, "retryTimes");
    fileSettings.logErrorsBeforeRetry = options?.logErrorsBeforeRetry ?? false;
    fileSettings.waitBeforeRetry = options?.waitBeforeRetry;
  }),
};
