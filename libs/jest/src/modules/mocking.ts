// The functions of the `jest` object that name a module.
import { isCallable } from "../../../shared/values";
import { host } from "../host";
import { newError } from "../../../shared/error";
import type { ModuleId } from "./loading";
import { identify, virtualModules } from "./paths";
import { callingModule, forgetMock, mocking } from "./registry";

export interface ModuleMockOptions {
  /** Lets a path that leads nowhere be mocked. `require` must then spell it the same way. */
  virtual?: boolean;
}

function caller(): ModuleScript {
  return callingModule() ?? (script as ModuleScript);
}

export function moduleNamed(target: unknown): ModuleId {
  return identify(caller(), target);
}

export function mockModule(target: unknown, factory?: unknown, options?: ModuleMockOptions): void {
  if (factory !== undefined && !isCallable(factory)) {
    const given = `A module's mock factory must be a function; ${typeOf(factory)} given`;
    error(newError(`${given}. To give the value itself, use \`jest.setMock\``));
  }
  if (options?.virtual && typeIs(target, "string") && !pcall(host.resolve, caller(), target)[0]) {
    virtualModules.add(target);
  }
  const id = moduleNamed(target);
  mocking.explicit.set(id, true);
  if (factory === undefined) return;
  mocking.factories.set(id, factory);
  forgetMock(id);
}

export function unmockModule(target: unknown): void {
  mocking.explicit.set(moduleNamed(target), false);
}
