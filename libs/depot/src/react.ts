// Nothing here loads React until a component calls the hook.
import { checkFunction } from "../../shared/check-type";
import { misuse } from "../../shared/misuse";
import { same } from "../../shared/values";
import { nodeOf } from "./node";
import { watch } from "./notices";
import type { DepotOf, Equality, ReadonlyState, Selector } from "./types";

interface Hooks {
  useState: (initial: number) => LuaTuple<[number, (update: (count: number) => number) => void]>;
  useRef: <Value>() => { current?: Value };
  useLayoutEffect: (effect: () => unknown, dependencies?: unknown[]) => void;
}

interface Rendered {
  readonly state: unknown;
  readonly selector: Selector<unknown, unknown>;
  readonly equals: Equality<unknown>;
  readonly selection: unknown;
}

/** Reads a depot, or a selection from it, and renders again when that changes. */
export type DepotHook = <State, Selection = ReadonlyState<State>>(
  depot: DepotOf<State>,
  selector?: Selector<State, Selection>,
  equals?: Equality<Selection>,
) => Selection;

const whole = (state: unknown): unknown => state;

function useSelection(
  react: Hooks,
  depot: unknown,
  selector: Selector<unknown, unknown> = whole,
  equals: Equality<unknown> = same,
): unknown {
  const node = nodeOf("useDepot", depot);
  checkFunction("useDepot", "the selector", selector);
  checkFunction("useDepot", "equals", equals);
  const [, setRenders] = react.useState(0);
  const shown = react.useRef<Rendered>();

  const { state } = node;
  const last = shown.current;
  let selection = last?.selection;
  if (!last || last.state !== state || last.selector !== selector) {
    const latest = selector(state);
    if (!last || !equals(latest, selection)) selection = latest;
  }

  // In an effect, because React may throw a render away.
  react.useLayoutEffect(() => {
    shown.current = { state, selector, equals, selection };
  });
  react.useLayoutEffect(() => {
    const check = (): void => {
      const now = shown.current!;
      if (now.state === node.state) return;
      // A selector may fail on state that its component is about to be unmounted for.
      const [ok, unchanged] = pcall(() => now.equals(now.selector(node.state), now.selection));
      if (!ok || !unchanged) setRenders((count) => count + 1);
    };
    check();
    return watch(node, check);
  }, [node]);
  return selection;
}

/** Makes `useDepot` for a React that it would not find by itself. */
export function createDepotHook(react: object): DepotHook {
  if (!typeIs(react, "table") || !("useLayoutEffect" in react)) {
    misuse("createDepotHook: expected React. Pass what requiring it returns");
  }
  const hook: Callback = (depot: unknown, selector?: Callback, equals?: Callback) =>
    useSelection(react as Hooks, depot, selector, equals);
  return hook;
}

/** Looks upwards for React. `shared/peer` knows only npm's layout, and may yield in a render. */
function findReact(): ModuleScript {
  for (let folder = script.Parent; folder; folder = folder.Parent) {
    const npm = folder.FindFirstChild("@rbxts")?.FindFirstChild("react");
    const found = npm?.FindFirstChild("src") ?? npm ?? folder.FindFirstChild("React");
    if (found?.IsA("ModuleScript")) return found;
  }
  misuse(
    "useDepot: found no React beside this package. Install it as @rbxts/react or React, or use createDepotHook(React)",
  );
}

let installedHook: DepotHook | undefined;

export const useDepot: DepotHook = (depot, selector, equals) => {
  installedHook ??= createDepotHook(require(findReact()) as object);
  return installedHook(depot, selector, equals);
};
