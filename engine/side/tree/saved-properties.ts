// Gives a node the properties that a file holds for it.
import type { PropertyFacts } from "../../../types/reflection";
import type { PropertyBehaviour } from "./behaviour";
import { behaviourOf, type Class, inherited, propertyFacts } from "./class";
import type { Node } from "./node";
import { decodeValue, storeProperty } from "./values";

/** Properties that files store under a name of their own. */
const SCRIPT_NAMES: Record<string, string | undefined> = {
  Health_XML: "Health",
  MaxFrictionTorqueXml: "MaxFrictionTorque",
  WorldPivotData: "WorldPivot",
  style: "Style",
  value: "Value",
};

/** Properties that no script can reach, and that the engine obeys. */
const HIDDEN_SETTINGS = new Set([
  "CollisionGroupData",
  "GameSettingsAvatar",
  "PlayerCharacterDestroyBehavior",
  "Scale",
  "ScaleFactor",
  "TouchesUseCollisionGroups",
  "Contents",
  "LoadStringEnabled",
  "Properties",
]);

interface Saved {
  name: string;
  facts: PropertyFacts;
  /** Of a computed property, such as `Position`. */
  set?: PropertyBehaviour["set"];
}

/** By class and stored name, with false for what is ignored. */
const known = new Map<Class, Map<string, Saved | false>>();

function findSaved(owner: Class, storedName: string): Saved | false {
  const name = SCRIPT_NAMES[storedName] ?? storedName;
  const facts = propertyFacts(owner, name);
  if (!facts || (facts.access === "none" && !HIDDEN_SETTINGS.has(name))) return false;
  // A class may replace only the setter, as text does for `Transparency`.
  const get = inherited(owner, (each) => behaviourOf(each).properties?.[name]?.get);
  return {
    name,
    facts,
    set: get && inherited(owner, (each) => behaviourOf(each).properties?.[name]?.set),
  };
}

export function applyProperties(node: Node, properties: Record<string, object>): void {
  let ofClass = known.get(node.class);
  if (!ofClass) known.set(node.class, (ofClass = new Map()));
  // A computed property is assigned once what it is computed from is there.
  const assignments: Array<() => void> = [];
  for (const [storedName, variant] of pairs(properties)) {
    let saved = ofClass.get(storedName);
    if (saved === undefined) ofClass.set(storedName, (saved = findSaved(node.class, storedName)));
    if (!saved) continue;
    const { name, facts, set } = saved;
    const value = decodeValue(variant, facts);
    if (set) assignments.push(() => set(node, value as never));
    else storeProperty(node, name, value);
  }
  for (const assign of assignments) assign();
}
