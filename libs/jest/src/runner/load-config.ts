import { awaitThenable, isThenable } from "../../../shared/thenable";
import { describeThrown } from "./failure";

/** The options of a `jest.config` module, which returns them, a Promise of them, or a function. */
export function loadConfig(module: ModuleScript): Record<string, unknown> {
  let options = require(module);
  if (typeIs(options, "function")) options = options();
  if (isThenable(options)) {
    const [isResolved, value] = awaitThenable(options);
    if (!isResolved) error(describeThrown(value), 0);
    options = value;
  }
  if (!typeIs(options, "table")) {
    error(
      `${module.GetFullName()} must give a table of options, but it gave ${typeOf(options)}`,
      0,
    );
  }
  // As roblox-ts compiles `export default`.
  return ((options as { default?: object }).default ?? options) as Record<string, unknown>;
}
