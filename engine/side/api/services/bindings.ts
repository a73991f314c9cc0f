// Callbacks that RunService calls by priority: the lowest first, and equals as they were bound.
import { spawnThread } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";

export interface Binding {
  priority: number;
  callback: Callback;
  /** It runs in one frame of this many. */
  period: number;
  isBound: () => boolean;
}

export interface Bindings {
  add: (binding: Binding) => void;
  any: () => boolean;
  run: (frame: number, deltaTime: number) => void;
}

export function createBindings(): Bindings {
  let bindings: Array<Binding & { order: number }> = [];
  let bound = 0;
  let isSorted = true;
  return {
    add: (binding) => {
      bindings.push({ ...binding, order: bound++ });
      isSorted = false;
    },
    any: () => {
      while (!bindings.isEmpty() && !bindings[bindings.size() - 1].isBound()) bindings.pop();
      return !bindings.isEmpty();
    },
    run: (frame, deltaTime) => {
      bindings = bindings.filter(({ isBound }) => isBound());
      if (!isSorted) {
        bindings.sort((a, b) =>
          a.priority !== b.priority ? a.priority < b.priority : a.order < b.order,
        );
      }
      isSorted = true;
      // A copy, since a callback may bind more.
      for (const { callback, period, isBound } of table.clone(bindings)) {
        if (frame % period === 0 && isBound()) spawnThread(callback, pack(deltaTime * period));
      }
    },
  };
}
