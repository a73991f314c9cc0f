// The four functions that the harness of every service has, and checks that several need.
import type { Failure, ServiceHarness } from "../../../types/harness";
import { addFault, type Backend, resetBackend } from "../../cloud/backend";
import { badArgument, fail } from "../../kernel/errors";
import { checkType } from "../../values/datatypes/arguments";
import { checkAmount, checkOptions } from "../checks";

interface Service<Request extends { method: string }, Code> {
  methods: Array<Request["method"]>;
  /** The other fields of its requests, each with the types that it may have. */
  fields: string[][];
  defaultCode: Code;
  /** The error of a failure. It refuses a code that the service lacks. */
  textOf: (code: Code, message: string | undefined) => string;
}

/** For the services whose errors are those of HTTP. */
export const HTTP_ERRORS = {
  defaultCode: 500,
  textOf: (code: number, message: string | undefined): string =>
    `HTTP ${code} (${message ?? (code === 429 ? "Too Many Requests" : "Internal Server Error")})`,
};

export function checkSettings<Options extends object>(
  options: Options,
  position: number,
  known: string[][],
  callee: string,
): Options {
  checkOptions(checkType("table", options, position, callee), known, callee);
  return options;
}

export function checkOneOf<Choice extends string>(
  value: Choice,
  choices: Choice[],
  what: string,
): Choice {
  if (choices.includes(value)) return value;
  fail(`${what} must be one of ${choices.join(", ")}, got "${value}"`);
}

export function namesOf<Key extends string>(record: Record<Key, unknown>): Key[] {
  return [...(record as unknown as Map<Key, unknown>)].map(([key]) => key).sort();
}

export function checkUser(user: unknown, position: number, callee: string): number {
  if (typeIs(user, "number")) return user;
  return typeIs(user, "Instance") && user.IsA("Player")
    ? user.UserId
    : badArgument(position, callee, "Player or user id", user);
}

export function serviceHarness<Request extends { method: string }, Code extends number | string>(
  backend: Backend,
  service: Service<Request, Code>,
): ServiceHarness<Request, Code> {
  const codeTypes = ["code", "number", "string"];
  const known = [
    ["times", "number"],
    ...service.fields,
    ["method", "string"],
    ["when", "string"],
    codeTypes,
    ["message", "string"],
  ];
  const addFailure = (failure = {} as Failure<Request, Code>) => {
    const {
      times = 1,
      when = "before",
      method,
      message,
    } = checkSettings(failure, 1, known, "fail");
    if (times < 0 || math.floor(times) !== times) {
      fail(`The option times of fail must be a whole number or math.huge, got ${times}`);
    }
    if (when !== "before" && when !== "after") {
      fail(`The option when of fail must be "before" or "after", got "${when}"`);
    }
    if (method !== undefined)
      checkOneOf(method as string, service.methods, "The option method of fail");
    const filter: Record<string, unknown> = { method };
    for (const [field] of service.fields)
      filter[field] = (failure as Record<string, unknown>)[field];
    const code = failure.code ?? service.defaultCode;
    return addFault(backend, {
      filter,
      code,
      text: service.textOf(code, message),
      isAfter: when === "after",
      times,
    });
  };
  return {
    fail: addFailure,
    setLatency: (seconds) => {
      backend.latency = checkAmount(seconds, "setLatency");
    },
    requests: () => backend.sent.map((request) => table.clone(request) as Request),
    reset: () => resetBackend(backend),
  };
}
