// HumanoidDescription. Its body parts and accessories are views of its children, as in Roblox.
import { typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import { announceChange } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import { childrenOf, isA, type Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";
import { describedBy } from "../cloud/answers";
import { integerArgument, listArgument } from "../cloud/arguments";

export const BODY_PARTS = ["Head", "Torso", "LeftArm", "RightArm", "LeftLeg", "RightLeg"] as const;
const RIGID = ["Back", "Face", "Front", "Hair", "Hat", "Neck", "Shoulder", "Waist"] as const;

function addChild(parent: Node, className: string, properties: object): Node {
  const child = nodeBehind(describedBy(className, properties))!;
  setParent(child, parent);
  return child;
}

function bodyPartView(
  part: Enum.BodyPart,
  field: string,
  name: string,
  unset: unknown,
): PropertyBehaviour {
  const find = (node: Node) =>
    childrenOf(node).find(
      (child) => isA(child, "BodyPartDescription") && readProperty(child, "BodyPart") === part,
    );
  return {
    get: (node) => {
      const child = find(node);
      return child ? readProperty(child, field) : unset;
    },
    set: (node, value) => {
      writeProperty(
        find(node) ?? addChild(node, "BodyPartDescription", { BodyPart: part }),
        field,
        value,
      );
      announceChange(node, name);
    },
  };
}

export function accessoriesOf(node: Node): AccessoryDescription[] {
  return childrenOf(node)
    .filter((child) => isA(child, "AccessoryDescription"))
    .map((child) => handleOf(child) as AccessoryDescription);
}

function rigidView(kind: Enum.AccessoryType, name: string): PropertyBehaviour {
  const worn = (node: Node) =>
    accessoriesOf(node).filter((each) => !each.IsLayered && each.AccessoryType === kind);
  return {
    get: (node) =>
      worn(node)
        .map((each) => each.AssetId)
        .join(","),
    set: (node, ids: string) => {
      for (const old of worn(node)) old.Destroy();
      for (const [id] of ids.gmatch("%d+")) {
        addChild(node, "AccessoryDescription", { AccessoryType: kind, AssetId: tonumber(id) });
      }
      announceChange(node, name);
    },
  };
}

function getAccessories(node: Node, withRigid: unknown): object[] {
  return accessoriesOf(node)
    .filter((each) => each.IsLayered || withRigid === true)
    .map(({ AccessoryType, AssetId, IsLayered, Order, Puffiness }) =>
      IsLayered
        ? { AccessoryType, AssetId, IsLayered, Order, Puffiness }
        : { AccessoryType, AssetId, IsLayered },
    );
}

function setAccessories(node: Node, list: unknown, withRigid: unknown): void {
  const wanted = listArgument(list, 1, (item) => {
    const { AccessoryType, AssetId, Order, Puffiness } = typedArgument("table", item, 1) as Record<
      string,
      unknown
    >;
    if (Order === undefined && withRigid !== true) fail("A layered accessory needs an Order");
    const kind = enumArgument("AccessoryType", AccessoryType, 1);
    return {
      AccessoryType: kind,
      AssetId: integerArgument(AssetId, 1),
      IsLayered: Order !== undefined,
      Order,
      Puffiness,
    };
  });
  for (const old of accessoriesOf(node)) if (old.IsLayered || withRigid === true) old.Destroy();
  for (const properties of wanted) addChild(node, "AccessoryDescription", properties);
}

const properties: Record<string, PropertyBehaviour> = {};
for (const part of BODY_PARTS) {
  properties[part] = bodyPartView(Enum.BodyPart[part], "AssetId", part, 0);
  properties[`${part}Color`] = bodyPartView(
    Enum.BodyPart[part],
    "Color",
    `${part}Color`,
    new Color3(),
  );
}
for (const kind of RIGID) {
  const name = `${kind === "Shoulder" ? "Shoulders" : kind}Accessory`;
  properties[name] = rigidView(Enum.AccessoryType[kind], name);
}

export const behaviours: Record<string, Behaviour> = {
  HumanoidDescription: {
    properties,
    methods: { GetAccessories: getAccessories, SetAccessories: setAccessories },
  },
};
