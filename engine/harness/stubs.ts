// Sends each stub to the side that it is for.
import { OWN_WORLD, type Side } from "../kernel/owners";
import { anyNodeBehind } from "../side/tree/handle";

type Undo = () => void;

/** The sides that have stubs or may get some. Those that have ended are dropped. */
const sides = new Set<Side>([OWN_WORLD]);

/** The stubs of whole classes, which hold on every side. Each applies itself to a new one. */
let classStubs: Array<(side: Side) => void> = [];

function stubsOf(side: Side): typeof import("./side/stubs") {
  return side.importModule("harness/side/stubs");
}

/** An instance is stubbed on its own side, and a class on `side`. */
export function stubOn(side: Side, target: unknown, key: unknown, replacement: unknown): Undo {
  return stubsOf(anyNodeBehind(target)?.class.side ?? side).stub(target, key, replacement);
}

export function stub(target: unknown, key: unknown, replacement: unknown): Undo {
  if (!typeIs(target, "string")) return stubOn(OWN_WORLD, target, key, replacement);
  const undos = new Map<Side, Undo>();
  const applyTo = (side: Side) => {
    undos.set(side, stubOn(side, target, key, replacement));
    side.onEnd.push(() => undos.delete(side));
  };
  sides.forEach(applyTo);
  classStubs.push(applyTo);
  return () => {
    classStubs = classStubs.filter((other) => other !== applyTo);
    undos.forEach((undo) => undo());
  };
}

/** Gives a new server or client the stubs of classes. */
export function shareStubs(side: Side): void {
  sides.add(side);
  side.onEnd.push(() => sides.delete(side));
  for (const applyTo of classStubs) applyTo(side);
}

export function restoreStubs(): void {
  classStubs = [];
  for (const side of sides) stubsOf(side).restoreStubs();
}
