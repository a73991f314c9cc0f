// Modules get forwarders for the globals that tests often replace. So a fake or a spy also reaches
// a module that has kept one in a local, and no module loses Luau's caching of globals.
import { type Globals, setGlobal } from "./environment";
import { apply, spread, variadic } from "../../../shared/varargs";
import { forwardTo } from "./forward";
import { replaceLibrary } from "./libraries";
import { createMock } from "./mock-function";
import { addForwarder, addLastingRestorer } from "./registry";
import type { Mock } from "./types";

export interface Slot {
  readonly real: Callback;
  fake?: Callback;
  spy?: Mock;
  /** The spy, else the fake, else the real function. */
  active: Callback;
  forwarder: Callback;
}

/** By the global's full name, such as `task.wait`. */
export const slots = new Map<string, Slot>();

function addSlot(path: string, real: Callback): Callback {
  const slot = { real, active: real, forwarder: real };
  slot.forwarder = forwardTo(slot);
  slots.set(path, slot);
  return slot.forwarder;
}

function forwardMembers(name: string, library: object, keys: string[]): void {
  const forwarders: Globals = {};
  for (const key of keys) {
    forwarders[key] = addSlot(`${name}.${key}`, (library as Record<string, Callback>)[key]);
  }
  replaceLibrary(name, library, forwarders);
}

declare const delay: Callback, spawn: Callback, wait: Callback;

for (const [name, real] of pairs({ print, warn, delay, spawn, wait, tick, time })) {
  setGlobal(name, addSlot(name, real));
}
forwardMembers("task", task, ["cancel", "defer", "delay", "wait"]);
forwardMembers("os", os, ["clock", "date", "time"]);
forwardMembers("DateTime", DateTime, ["now"]);
forwardMembers("math", math, ["random"]);

/** Calls the fake if there is one, and else the real function. */
export function unspied(slot: Slot): Callback {
  return variadic((args) => spread(apply(slot.fake ?? slot.real, args)));
}

/** As in Jest Roblox, a global has one spy for the whole file, which a restore leaves in place. */
export function spyOnSlot(slot: Slot): Mock {
  if (slot.spy) return slot.spy;
  const original = unspied(slot);
  const restore = () => void spy.mockImplementation(original);
  const [spy, forwarder] = createMock(original, { restore, isLasting: true });
  addForwarder(slot.forwarder, spy);
  addLastingRestorer(restore);
  slot.spy = spy;
  slot.active = forwarder;
  return spy;
}
