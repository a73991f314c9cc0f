import { type JestError, newError } from "../../../shared/error";
import { host } from "../host";

export interface Failure extends JestError {
  matcherResult: { pass: boolean; message: string };
}

/** What a failed assertion throws. Reporters and wrappers of matchers read `matcherResult`. */
export function newFailure(message: string, result: { pass: boolean }): Failure {
  const failure = newError(message) as Failure;
  failure.matcherResult = { ...result, message };
  host.onFailedAssertion?.(failure);
  return failure;
}
