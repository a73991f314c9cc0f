// The default keys and clicks: walking, jumping, tools, prompts and click detectors.
import { pack } from "../../../kernel/varargs";
import { isModifierDown } from "../../gui/input/devices";
import { inputStateOf, inputTypeOf, keyCodeOf } from "../../gui/input/input-object";
import { childOfClass, localHumanoid } from "../../space/characters/limbs";
import { steer } from "../../space/characters/seats";
import { controls } from "../../space/characters/controls";
import { referenceOf } from "../../space/parts/links";
import { limited, ZERO } from "../../space/poses";
import { handleOf } from "../../tree/handle";
import { childrenOf, isA, type Node } from "../../tree/node";
import { tellServer } from "../../tree/peers";
import { getService } from "../../tree/place";
import { localPlayer } from "../../tree/role";
import { readProperty } from "../../tree/values";
import { clickUnderMouse, hoverUnderMouse } from "./click-detectors";
import { fromCamera } from "./following";
import { holdPromptKey } from "./prompts";
import { backpackOf, methods as toolMethods, use } from "./tools";

const [FORWARD, BACK] = [new Vector3(0, 0, -1), new Vector3(0, 0, 1)];

const DIRECTIONS: Record<string, Vector3 | undefined> = {
  W: FORWARD,
  Up: FORWARD,
  S: BACK,
  Down: BACK,
  A: new Vector3(-1, 0, 0),
  D: new Vector3(1, 0, 0),
};

const SLOTS = ["One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Zero"];

/** By key or stick: the way that it is pushing, seen from the camera. */
const pushes = new Map<string, Vector3>();
let hotbar: Node[] = [];

function push(control: string, direction: Vector3 | undefined): void {
  if (direction) pushes.set(control, direction);
  else pushes.delete(control);
  let sum = ZERO;
  for (const [, each] of pushes) sum = sum.add(each);
  controls.keys = sum === ZERO ? undefined : () => fromCamera(limited(sum, 1));
  const humanoid = localHumanoid();
  const seat = humanoid && referenceOf(humanoid, "SeatPart");
  if (seat && isA(seat, "VehicleSeat")) steer(seat, math.sign(-sum.Z), math.sign(sum.X));
}

/** A tool keeps its number while it is equipped. */
function toggleSlot(humanoid: Node, slot: number): void {
  const backpack = backpackOf(localPlayer());
  const carried = [
    ...childrenOf(humanoid.parent!),
    ...(backpack ? childrenOf(backpack) : []),
  ].filter((each) => isA(each, "Tool"));
  hotbar = hotbar.filter((tool) => carried.includes(tool));
  for (const tool of carried) if (!hotbar.includes(tool)) hotbar.push(tool);
  const tool = hotbar[slot] as Node | undefined;
  if (tool?.parent === humanoid.parent) toolMethods.UnequipTools(humanoid);
  else if (tool) toolMethods.EquipTool(humanoid, handleOf(tool));
}

function hasHotbar(): boolean {
  const gui = handleOf(getService("StarterGui")) as StarterGui;
  return gui.GetCoreGuiEnabled(Enum.CoreGuiType.Backpack);
}

function hearKey(humanoid: Node, key: Enum.KeyCode, isDown: boolean): void {
  const { Name } = key;
  if (DIRECTIONS[Name]) push(Name, isDown ? DIRECTIONS[Name] : undefined);
  if (Name === "Space" || Name === "ButtonA") controls.isJumpHeld = isDown;
  holdPromptKey(key, isDown);
  if (isDown && SLOTS.includes(Name) && hasHotbar()) toggleSlot(humanoid, SLOTS.indexOf(Name));
  if (isDown && Name === "Backspace")
    tellServer<typeof import("./tools")>("side/api/space/tools", "hearDrop", pack());
}

let activated: Node | undefined;

function hearPress(humanoid: Node | undefined, isDown: boolean): void {
  const tool = childOfClass(humanoid?.parent, "Tool");
  if (!isDown) {
    if (activated) use(activated, "Deactivated");
    activated = undefined;
  } else if (!tool) {
    clickUnderMouse("MouseClick");
  } else if (!readProperty<boolean>(tool, "ManualActivationOnly") && !isModifierDown("Control")) {
    use((activated = tool), "Activated");
  }
}

/** What has begun ends, even where the game takes the release. */
export function hearInput(input: Node, isProcessed: boolean): void {
  const kind = inputTypeOf(input).Name;
  const state = inputStateOf(input).Name;
  const key = keyCodeOf(input);
  const humanoid = localHumanoid();
  if (kind === "MouseMovement") return hoverUnderMouse(isProcessed);
  if (key === Enum.KeyCode.Thumbstick1) {
    const { X, Y } = readProperty<Vector3>(input, "Position");
    return push(key.Name, isProcessed ? undefined : new Vector3(X, 0, -Y));
  }
  const isDown = state === "Begin";
  if (state === "Change" || (isDown && isProcessed)) return;
  if (kind === "MouseButton1" || kind === "Touch" || key === Enum.KeyCode.ButtonR2)
    hearPress(humanoid, isDown);
  else if (kind === "MouseButton2" && isDown) clickUnderMouse("RightMouseClick");
  else if (humanoid || !isDown) hearKey(humanoid!, key, isDown);
}
