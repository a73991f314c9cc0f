// Dressing a character as a description says. There are no meshes, so limbs stay blocks.
import { accounts } from "../../../cloud/accounts/users";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { cloneTree } from "../../tree/clone";
import { fireEvent } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { destroy, setParent } from "../../tree/hierarchy";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { plays } from "../../tree/role";
import { playerWith } from "../../tree/roster";
import { getProperty, setProperty } from "../../tree/views";
import { fireOnBothSides } from "../cloud/answers";
import { instanceArgument } from "../cloud/arguments";
import { send } from "../cloud/requests";
import { accessoriesOf, BODY_PARTS } from "./description";

const CLOTHES = [
  ["Shirt", "Shirt", "ShirtTemplate"],
  ["Pants", "Pants", "PantsTemplate"],
  ["GraphicTShirt", "ShirtGraphic", "Graphic"],
];

const SCALES = [
  ["BodyTypeScale", "BodyTypeScale"],
  ["DepthScale", "BodyDepthScale"],
  ["HeadScale", "HeadScale"],
  ["HeightScale", "BodyHeightScale"],
  ["ProportionScale", "BodyProportionScale"],
  ["WidthScale", "BodyWidthScale"],
];

const WORN = ["Accessory", "Clothing", "ShirtGraphic", "CharacterMesh", "BodyColors"];

/** What a description put on a character, as opposed to what scripts did. */
const described = new WeakSet<Node>();

/** The parts that take each colour, in R6 and in R15. */
function partsOf(bodyPart: string): string[] {
  const [side, limb] = bodyPart.match("^(%u%l+)(%u%l+)$");
  if (side === undefined)
    return bodyPart === "Head" ? ["Head"] : ["Torso", "UpperTorso", "LowerTorso"];
  const tip = limb === "Arm" ? "Hand" : "Foot";
  return [`${side} ${limb}`, `${side}Upper${limb}`, `${side}Lower${limb}`, `${side}${tip}`];
}

function accessoryFor({ AssetId, AccessoryType }: AccessoryDescription): Node {
  const accessory = createNode("Accessory", `Accessory (${AssetId})`);
  setProperty(accessory, "AccessoryType", AccessoryType);
  const handle = createNode("Part", "Handle");
  setProperty(handle, "Size", Vector3.one);
  setProperty(handle, "CanCollide", false);
  setProperty(handle, "Massless", true);
  setParent(handle, accessory);
  return accessory;
}

/** The clothes, colours and accessories of a description. */
export function outfitOf(description: Node): Node[] {
  const colors = createNode("BodyColors", "Body Colors");
  for (const part of BODY_PARTS)
    setProperty(colors, `${part}Color3`, getProperty(description, `${part}Color`));
  const outfit = [colors, ...accessoriesOf(description).map(accessoryFor)];
  for (const [field, className, property] of CLOTHES) {
    const id = getProperty<number>(description, field);
    if (id === 0) continue;
    const piece = createNode(className, className === "ShirtGraphic" ? "Shirt Graphic" : className);
    setProperty(piece, property, `rbxassetid://${id}`);
    outfit.push(piece);
  }
  return outfit;
}

export function undress(character: Node, includes: (piece: Node) => boolean = () => true): void {
  for (const child of [...childrenOf(character)]) {
    if (WORN.some((className) => isA(child, className)) && includes(child)) destroy(child);
  }
}

function appliedTo(humanoid: Node): Node | undefined {
  return childrenOf(humanoid).find((child) => isA(child, "HumanoidDescription"));
}

export function dress(humanoid: Node, description: Node, isReset = true): void {
  const character =
    humanoid.parent ?? fail("Humanoid::ApplyDescription() DataModel was not available");
  const copy = cloneTree(description) ?? fail("The HumanoidDescription must be Archivable");
  undress(character, (piece) => isReset || described.has(piece) || !isA(piece, "Accessory"));
  for (const piece of outfitOf(copy)) {
    described.add(piece);
    setParent(piece, character);
  }
  for (const bodyPart of BODY_PARTS) {
    for (const part of partsOf(bodyPart).mapFiltered((name) => childNamed(character, name))) {
      if (isA(part, "BasePart")) setProperty(part, "Color", getProperty(copy, `${bodyPart}Color`));
    }
  }
  for (const [field, name] of SCALES) {
    const scale = childNamed(humanoid, name);
    if (scale) setProperty(scale, "Value", getProperty(copy, field));
  }
  const old = appliedTo(humanoid);
  if (old) destroy(old);
  copy.name = "HumanoidDescription";
  setParent(copy, humanoid);
}

function apply(humanoid: Node, given: unknown, isReset: boolean): void {
  const description = instanceArgument("HumanoidDescription", given, 1);
  const isServer = plays("server");
  if (!isServer && humanoid.parent && playerWith("Character", handleOf(humanoid.parent))) {
    fail("Humanoid::ApplyDescription() can only be called by the backend server");
  }
  send(accounts, { method: "ApplyDescriptionAsync" }, () => dress(humanoid, description, isReset));
  const args = pack(handleOf(appliedTo(humanoid)));
  if (isServer) fireOnBothSides(handleOf(humanoid), "ApplyDescriptionFinished", args);
  else fireEvent(humanoid, "ApplyDescriptionFinished", args);
}

export const methods: Behaviour["methods"] = {
  ApplyDescriptionAsync: (humanoid, description) => apply(humanoid, description, false),
  ApplyDescriptionResetAsync: (humanoid, description) => apply(humanoid, description, true),
  GetAppliedDescription: (humanoid) => {
    const applied = appliedTo(humanoid);
    return handleOf((applied && cloneTree(applied)) ?? createNode("HumanoidDescription"));
  },
};
