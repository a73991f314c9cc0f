// Roblox's files hold a part's `CFrame`, and not its `Position`. The engine knows how such
// properties relate, so a build asks it, and holds the very values that tests saw.
import { newNode } from "../project/context";
import { projectError } from "../project/errors";
import { implicitVariant } from "../project/properties";
import { findClass, findProperty } from "../project/reflection";
import type { InstanceNode, Variant } from "../project/tree";
import type { Vm } from "../vm/vm";
import { World } from "./world";

/** The types that one property sets through another. */
const DERIVED_TYPES = ["Bool", "CFrame", "Color3", "Float32", "Float64", "Vector3"];

/** Properties that files hold under another name. `engine/side/tree/place.ts` reads them back. */
const SAVED_NAMES = new Map([
  ["ColorMapContent", "TextureContent"],
  ["Health", "Health_XML"],
  ["MaxFrictionTorque", "MaxFrictionTorqueXml"],
  ["Style", "style"],
  ["Value", "value"],
  ["WorldPivot", "WorldPivotData"],
]);

interface Twins {
  node: InstanceNode;
  tested: InstanceNode;
  built: InstanceNode;
}

interface SavedEvent {
  values: [name: string, value: unknown][];
  lost: string[];
}

function savedProperties(className: string | undefined): string[] {
  const facts = className === undefined ? undefined : findClass(className);
  const own = Object.entries(facts?.properties ?? {}).filter(
    ([, { type, access, aliasOf, unsaved }]) =>
      DERIVED_TYPES.includes(type) && !access && !aliasOf && !unsaved,
  );
  return facts ? [...own.map(([name]) => name), ...savedProperties(facts.superclass)] : [];
}

/** Copies the part of a tree that leads to unsaved properties, and gives each owner a twin. */
function withTwins(node: InstanceNode, found: Twins[]): InstanceNode[] {
  const children = node.children.flatMap((child) => withTwins(child, found));
  const { unsaved } = node;
  if (!unsaved && children.length === 0) return [];
  const tested = { ...newNode(node.name, node.className), properties: node.properties, children };
  if (!unsaved) return [tested];
  const saved = Object.entries(node.properties).filter(([name]) => !(name in unsaved));
  const built = { ...tested, properties: Object.fromEntries(saved), children: [] };
  found.push({ node, tested, built });
  return [tested, built];
}

function save({ node, built }: Twins, { values, lost }: SavedEvent): void {
  const { className, unsaved = {} } = node;
  const typeOf = (name: string): string => findProperty(className, name)?.type ?? "";
  for (const [name, value] of values) built.properties[name] = implicitVariant(typeOf(name), value);
  for (const [name, position] of Object.entries(unsaved)) {
    const savedName = SAVED_NAMES.get(name);
    if (savedName !== undefined && typeOf(savedName)) {
      const [value] = Object.values(node.properties[name] as Variant);
      built.properties[savedName] = { [typeOf(savedName)]: value };
    } else if (lost.includes(name) && findProperty(className, name)?.unsaved !== "deprecated")
      throw projectError("unsaved-property", position(), className, name);
  }
  node.properties = built.properties;
}

/** Turns the unsaved properties of a tree into saved ones. Throws if a file cannot hold one. */
export async function saveDerivedProperties(
  root: InstanceNode,
  startVm: () => Promise<Vm>,
): Promise<void> {
  const found: Twins[] = [];
  const children = withTwins(root, found);
  if (found.length === 0) return;
  const holder = { ...newNode("Build", "Folder"), children };
  const world = new World({ ...newNode("Game", "DataModel"), children: [holder] });
  const twins = found.map(({ node, tested, built }) => ({
    tested: world.place.idOf(tested),
    built: world.place.idOf(built),
    unsaved: Object.keys(node.unsaved ?? {}),
    className: node.className,
  }));
  const classNames = [...new Set(twins.map(({ className }) => className))];
  const savedByClass = Object.fromEntries(classNames.map((name) => [name, savedProperties(name)]));

  const events: SavedEvent[] = [];
  const worker = (await startVm()).startWorker({ chunks: () => world });
  const job = world.job("saved-properties", {}, { twins, savedByClass });
  const abort = await worker.run(job, (event) => {
    if ((event as { kind: string }).kind === "saved") events.push(event as SavedEvent);
  });
  worker.stop();
  if (typeof abort === "object") throw new Error(abort.detail);
  found.forEach((each, index) => save(each, events[index] as SavedEvent));
}
