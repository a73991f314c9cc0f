import { checkString } from "../../../values/datatypes/arguments";
import { memoryCategories } from "../../../values/memory-category";
import { nodeBehind } from "../../tree/handle";
import { isLive } from "../../tree/role";
import { requireFrom } from "../require";
import { loadScript } from "../load";
import { info } from "./debug-info";
import { luauDebug } from "../../../kernel/builtins";
import { badArgument, fail } from "../../../kernel/errors";
import { withoutEngineFrames } from "../../../kernel/stack";

/** Until a thread chooses one, it is the name of the script that asks. */
function memoryCategory(caller: string | undefined): string {
  return memoryCategories.get(coroutine.running()) ?? (`${caller}`.match("[^.]*$")[0] as string);
}

function traceback(first: unknown, second: unknown, third: unknown): string {
  const hasThread = typeIs(first, "thread");
  const thread = hasThread ? first : coroutine.running();
  const message = hasThread ? second : first;
  const level = (hasThread ? third : second) as number | undefined;
  if (message !== undefined && !typeIs(message, "string") && !typeIs(message, "number")) {
    badArgument(hasThread ? 2 : 1, "traceback", "string", message);
  }
  // This function is one more level on its own thread's stack.
  const from = thread === coroutine.running() ? (level ?? 1) + 1 : (level ?? 0);
  const stack = withoutEngineFrames(luauDebug.traceback(thread, undefined, from));
  return message === undefined ? stack : `${message}\n${stack}`;
}

export const library = table.freeze({
  ...luauDebug,
  info,
  traceback,
  /** Gives a fresh copy of a module's function, its syntax error, and a clean-up function. */
  loadmodule: (module: unknown) => {
    if (isLive) fail("debug.loadmodule is not enabled");
    const node = nodeBehind(module);
    if (node?.class.name !== "ModuleScript") badArgument(1, "loadmodule", "ModuleScript", module);
    const [chunk, problem] = loadScript(node, requireFrom(node));
    return $tuple(chunk, problem, () => {});
  },
  // There is no MicroProfiler to hear these.
  profilebegin: (label: unknown) => {
    if (!typeIs(label, "string")) badArgument(1, "profilebegin", "string", label);
  },
  profileend: () => {},
  getmemorycategory: () => memoryCategory(luauDebug.info(2, "s")[0]),
  setmemorycategory: (category: unknown) => {
    const previous = memoryCategory(luauDebug.info(2, "s")[0]);
    memoryCategories.set(coroutine.running(), checkString(category, 1, "setmemorycategory"));
    return previous;
  },
  resetmemorycategory: () => {
    memoryCategories.delete(coroutine.running());
  },
});
