// StyleQuery, and the `@` selectors that need none.
import { childrenOf, isA, type Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { getProperty } from "../../tree/views";

/** The conditions on the player's device and settings, each with the service that knows. */
export const SETTINGS: Record<string, string | undefined> = {
  PreferredInput: "UserInputService",
  PreferredTextSize: "GuiService",
  ReducedMotionEnabled: "GuiService",
  ViewportDisplaySize: "GuiService",
};

function settingOf(name: string): unknown {
  return getProperty(getService(SETTINGS[name]!)!, name);
}

/** Such as `PreferredInputTouch` and `ReducedMotionEnabledFalse`, for the settings as they are. */
export function builtInQueries(): string[] {
  const names: string[] = [];
  for (const [name] of pairs(SETTINGS)) {
    const value = settingOf(name);
    names.push(name + (typeIs(value, "EnumItem") ? value.Name : value ? "True" : "False"));
  }
  return names.sort();
}

export function conditionsOf(query: Node): Map<string, unknown> {
  return (
    (query.isPhantom ? query.styles : (query.values?.get("Conditions") as Map<string, unknown>)) ??
    new Map()
  );
}

function holds(query: Node, name: string, wanted: unknown): boolean {
  if (SETTINGS[name] !== undefined) return settingOf(name) === wanted;
  if (!query.parent || !isA(query.parent, "GuiBase2d")) return false;
  const { X, Y } = getProperty<Vector2>(query.parent, "AbsoluteSize");
  if (typeIs(wanted, "NumberRange")) return X / Y >= wanted.Min && X / Y < wanted.Max;
  const limit = wanted as Vector2;
  return name === "MaxSize" ? X < limit.X && Y < limit.Y : X >= limit.X && Y >= limit.Y;
}

export function isMet(query: Node): boolean {
  for (const [name, wanted] of conditionsOf(query)) if (!holds(query, name, wanted)) return false;
  return true;
}

/** What styles were last worked out from: the built-in queries that held, and each query's answer. */
export const answers = { builtIn: [] as string[], queries: new WeakMap<Node, boolean>() };

export function matchesQuery(node: Node, name: string): boolean {
  const isActive = (query: Node) => query.name === name && answers.queries.get(query) === true;
  return (
    answers.builtIn.includes(name) ||
    childrenOf(node).some(isActive) ||
    node.phantoms?.some(isActive) === true
  );
}
