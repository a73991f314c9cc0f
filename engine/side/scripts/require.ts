import { importModule, thisSide } from "../../host";
import { currentOwner, setOwner } from "../../kernel/owners";
import { nodeBehind } from "../tree/handle";
import { fullNameOf, type Node } from "../tree/node";
import { isLive } from "../tree/role";
import { suspend, wake } from "../../kernel/threads";

import { fail, notEmulated } from "../../kernel/errors";
import { describeError } from "../../kernel/output";
import { withStack } from "../../kernel/stack";
import { apply, type Args, pack } from "../../kernel/varargs";
import { loadScript, type Require } from "./load";
import { mockOf } from "./mocks";

declare module "../tree/node" {
  interface Node {
    /** What a ModuleScript of the engine's own returns. */
    standIn?: { value: unknown };
  }
}

const INVALID_ARGUMENT = "Attempted to call require with invalid argument(s).";
const LOAD_FAILED = "Requested module experienced an error while loading";

interface Module {
  node: Node;
  /** The thread that runs its body, until that ends. */
  loader?: thread;
  /** The module that this one's body is requiring now. */
  requiring?: Module;
  waiters?: thread[];
  value?: unknown;
  failure?: string;
}

const modules = new Map<Node, Module>();

/** The innermost module whose body each thread is running. */
const loading = new WeakMap<thread, Module>();

/** Modules that have a name in place of an instance. Each function gives the module's value. */
const provided = new Map<string, () => unknown>();

export function provideModule(name: string, give: () => unknown): void {
  provided.set(name, give);
}

export function providedModule(name: string): unknown {
  return provided.get(name)?.();
}

export function loadedModules(): { node: Node; value?: unknown }[] {
  return [...modules].map(([, module]) => module);
}

type Substitute = (target: Node | string) => unknown;

let substitute: Substitute | undefined;

/** Lets a driver answer a script's `require` first. Returns what undoes that. */
export function substituteModules(answer: Substitute): () => void {
  const earlier = substitute;
  substitute = (target) => answer(target) ?? earlier?.(target);
  return () => (substitute = earlier);
}

function explainFailure(thrown: unknown): string {
  const message = describeError(thrown);
  // The innermost failure already says it all.
  if (message.sub(1, LOAD_FAILED.size()) === LOAD_FAILED) return message;
  return `${LOAD_FAILED}\n${withStack(thrown)}`;
}

function runBody(module: Module): void {
  const [chunk, problem] = loadScript(module.node, requireFrom(module.node));
  if (!chunk) {
    module.failure = `${LOAD_FAILED}\n${problem}`;
    return;
  }
  const [succeeded, result] = xpcall(apply, explainFailure, chunk, pack());
  if (!succeeded) module.failure = result as string;
  else if ((result as Args).n === 1) module.value = (result as Args)[0];
  else module.failure = `Module code did not return exactly one value (${fullNameOf(module.node)})`;
}

function start(module: Module, requirer: Module | undefined): void {
  const thread = coroutine.running();
  module.loader = thread;
  loading.set(thread, module);
  // What a module starts goes on, though the Script that first required it is destroyed.
  const owner = currentOwner();
  setOwner(thread, thisSide.owner);
  runBody(module);
  setOwner(thread, owner);
  if (requirer) loading.set(thread, requirer);
  else loading.delete(thread);
  module.loader = undefined;
  for (const waiter of module.waiters ?? []) wake(waiter, pack());
}

/** The modules from `module` to `requirer`, if each is waiting for the next. */
function chainBetween(module: Module | undefined, requirer: Module): Module[] | undefined {
  if (module === requirer) return [module];
  const rest = module && chainBetween(module.requiring, requirer);
  return rest && [module, ...rest];
}

/** Waits for a module that is being loaded, unless that would wait for this very thread. */
function join(module: Module, requirer: Module | undefined): void {
  const cycle = requirer && chainBetween(module, requirer);
  if (cycle) {
    requirer.requiring = undefined;
    const names = [...cycle, module].map(({ node }) => fullNameOf(node));
    fail(`Requested module was required recursively: ${names.join(" -> ")}`);
  }
  (module.waiters ??= []).push(coroutine.running());
  suspend();
}

export function requireNode(node: Node): unknown {
  if (node.class.name !== "ModuleScript") {
    // Games match the whole of Roblox's message, to detect tampering.
    fail(
      isLive ? INVALID_ARGUMENT : `${INVALID_ARGUMENT} ${fullNameOf(node)} is a ${node.class.name}`,
    );
  }
  const mock = mockOf(node) ?? node.standIn;
  if (mock) return mock.value;
  let module = modules.get(node);
  if (!module || module.loader) {
    const requirer = loading.get(coroutine.running());
    // A thread that was cancelled half-way through the body will never finish it.
    const isUnderWay = module !== undefined && coroutine.status(module.loader!) !== "dead";
    if (!module) modules.set(node, (module = { node }));
    if (requirer) requirer.requiring = module;
    if (isUnderWay) join(module, requirer);
    else start(module, requirer);
    if (requirer) requirer.requiring = undefined;
  }
  return module.failure !== undefined ? fail(module.failure) : module.value;
}

/** The `require` of one script. Paths are relative to that script. */
export function requireFrom(from: Node | undefined): Require {
  return (target) => {
    if (typeIs(target, "number")) notEmulated("require(assetId)");
    if (!typeIs(target, "string")) {
      const node = nodeBehind(target) ?? fail(INVALID_ARGUMENT);
      return substitute?.(node) ?? requireNode(node);
    }
    const answer = substitute?.(target);
    if (answer !== undefined) return answer;
    const provide = provided.get(target);
    if (provide) return provide();
    const { resolvePath } = importModule<typeof import("./paths")>("side/scripts/paths");
    return requireNode(resolvePath(from, target));
  };
}
