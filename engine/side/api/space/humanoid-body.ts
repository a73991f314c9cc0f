// A humanoid's limbs, accessories and statuses.
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { toEnumItem } from "../../../values/datatypes/enum";
import { enumArgument } from "../../../values/enum-argument";
import { limbNamed, LIMBS } from "../../space/characters/limbs";
import { joinLimbs } from "../../space/characters/rigs";
import { fireEvent } from "../../tree/events";
import { handlesOf, nodeArgument } from "../../tree/handle";
import { destroy, rename, setParent } from "../../tree/hierarchy";
import { childrenOf, isA, type Node } from "../../tree/node";
import type { Methods } from "../lazy-methods";
import { partArgument } from "./query-arguments";

function accessoriesOf({ parent }: Node): Node[] {
  return parent ? childrenOf(parent).filter((child) => isA(child, "Accessory")) : [];
}

function limbArgument(humanoid: Node, value: unknown): Node {
  const limb = nodeArgument(value, 1);
  return limb.parent && limb.parent === humanoid.parent
    ? limb
    : fail("The part must be a sibling of the Humanoid");
}

const statuses = new WeakMap<Node, defined[]>();

function statusMethods(kind: "Status" | "CustomStatus", read: (value: unknown) => defined) {
  const change = (event: "Added" | "Removed") => (humanoid: Node, value: unknown) => {
    const status = read(value);
    const others = (statuses.get(humanoid) ?? []).filter((other) => other !== status);
    const isChanged = has(humanoid, value) === (event === "Removed");
    statuses.set(humanoid, event === "Added" ? [...others, status] : others);
    if (isChanged) fireEvent(humanoid, kind + event, pack(status));
    return isChanged;
  };
  const has = (humanoid: Node, value: unknown) =>
    statuses.get(humanoid)?.includes(read(value)) === true;
  return [change("Added"), change("Removed"), has];
}

const [AddStatus, RemoveStatus, HasStatus] = statusMethods("Status", (value) =>
  enumArgument("Status", value ?? "Poison", 1),
);
const [AddCustomStatus, RemoveCustomStatus, HasCustomStatus] = statusMethods(
  "CustomStatus",
  (value) => stringArgument(value, 1),
);

export const methods = {
  AddAccessory: (humanoid, value) => {
    const accessory = nodeArgument(value, 1);
    if (!isA(accessory, "Accessory"))
      fail("AddAccessory should be passed a valid Accessory object.");
    if (humanoid.parent) setParent(accessory, humanoid.parent);
  },
  GetAccessories: (humanoid) => handlesOf(accessoriesOf(humanoid)),
  RemoveAccessories: (humanoid) => accessoriesOf(humanoid).forEach(destroy),
  BuildRigFromAttachments: joinLimbs,
  GetLimb: (humanoid, part) =>
    toEnumItem("Limb", LIMBS[limbArgument(humanoid, part).name] ?? "Unknown"),
  GetBodyPartR15: (humanoid, part) => {
    const { name } = limbArgument(humanoid, part);
    return (
      toEnumItem("BodyPartR15", name === "HumanoidRootPart" ? "RootPart" : name) ??
      Enum.BodyPartR15.Unknown
    );
  },
  ReplaceBodyPartR15: (humanoid, which, value) => {
    const { Name } = enumArgument("BodyPartR15", which, 1);
    const part = partArgument(value, 2);
    const old = limbNamed(humanoid, Name);
    if (!old) return false;
    rename(part, Name);
    if (old !== part) destroy(old);
    setParent(part, humanoid.parent);
    joinLimbs(humanoid);
    return true;
  },
  AddStatus,
  RemoveStatus,
  HasStatus,
  AddCustomStatus,
  RemoveCustomStatus,
  HasCustomStatus,
  GetStatuses: (humanoid) => table.clone(statuses.get(humanoid) ?? []),
} satisfies Methods;
