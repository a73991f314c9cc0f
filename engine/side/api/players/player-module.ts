// What games use of the PlayerModule that Roblox puts in PlayerScripts: turning the controls off.
import { controls } from "../../space/characters/controls";
import { notEmulated } from "../../../kernel/errors";
import { createNode } from "../../tree/class";
import { handleOf } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import { childNamed, type Node } from "../../tree/node";
import { getService } from "../../tree/place";

function objectOf(name: string, members: object): object {
  return setmetatable(members, { __index: (_, key) => notEmulated(`${name}.${key}`) });
}

function moveVector(): Vector3 {
  if (controls.areOff) return Vector3.zero;
  const input = handleOf(getService("UserInputService")) as UserInputService;
  const axis = (less: Enum.KeyCode, more: Enum.KeyCode) =>
    (input.IsKeyDown(more) ? 1 : 0) - (input.IsKeyDown(less) ? 1 : 0);
  return new Vector3(axis(Enum.KeyCode.A, Enum.KeyCode.D), 0, axis(Enum.KeyCode.W, Enum.KeyCode.S));
}

const keyboard = objectOf("The active controller", { GetMoveVector: moveVector });

const controlModule = objectOf("ControlModule", {
  Enable: (_: unknown, isEnabled: unknown) => {
    controls.areOff = isEnabled === false;
  },
  Disable: () => {
    controls.areOff = true;
  },
  GetMoveVector: moveVector,
  GetActiveController: () => keyboard,
});

/** In Roblox too, it has no members. */
const cameraModule = {};

function addModule(parent: Node, name: string, value: object): Node {
  const node = createNode("ModuleScript", name);
  node.standIn = { value };
  setParent(node, parent);
  return node;
}

/** A game's own PlayerModule takes its place. */
export function providePlayerModule(playerScripts: Node): void {
  if (childNamed(playerScripts, "PlayerModule")) return;
  const members = { GetControls: () => controlModule, GetCameras: () => cameraModule };
  const root = addModule(playerScripts, "PlayerModule", objectOf("PlayerModule", members));
  addModule(root, "CameraModule", cameraModule);
  addModule(root, "ControlModule", controlModule);
}
