// Finds the humanoids that this side looks after, and gives each its turn before a step.
import { thisSide } from "../../../host";
import { pack } from "../../../kernel/varargs";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { fireEvent } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { findService, isInWorkspace } from "../../tree/place";
import { localPlayer } from "../../tree/role";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { after } from "../../tree/work";
import { follow } from "../follow";
import { assemblyOf, OWNER } from "../parts/assemblies";
import { partOf, unsettle } from "../parts/records";
import { ZERO } from "../poses";
import { actors, disturb } from "../simulation/simulation";
import { Kind } from "../world/describe";
import { dieIfSpent } from "./health";
import {
  characterOf,
  humanoidIn,
  isClientsOwn,
  LIMBS,
  limbsOf,
  localHumanoid,
  playerOf,
  rootPartOf,
} from "./limbs";
import { changeState, isDead, share, type State, stateObservers, stateOf, States } from "./states";
import { stride } from "./stride";
import { controls } from "./controls";
import { dropGoal, pursueGoal, tellMover, type Walker, walkerOf } from "./walkers";

declare const vector: VectorLibrary;

const OFF_ITS_FEET = new Set([
  "Dead",
  "FallingDown",
  "Ragdoll",
  "PlatformStanding",
  "Physics",
  "Seated",
]);
const SECONDS_TO_GET_UP = 3;

let walkers: Walker[] = [];
const listed = new Set<Walker>();
let areStale = false;
let ownCharacter: Node | undefined;

function refresh(): void {
  areStale = true;
}

export function addWalker(humanoid: Node): void {
  refresh();
  if ((humanoid.origin && !isClientsOwn(humanoid)) || listed.has(walkerOf(humanoid))) return;
  listed.add(walkerOf(humanoid));
  walkers.push(walkerOf(humanoid));
  dieIfSpent(humanoid);
}

function setUpright(root: Node | undefined, isUpright: boolean): void {
  if (!root || (root.keepsUpright === true) === isUpright) return;
  root.keepsUpright = isUpright;
  unsettle(partOf(root));
}

/** A player's client moves their character, unless it is dead. On a seat, it goes with the seat. */
function assignOwner({ humanoid }: Walker, root: Node): void {
  const player = playerOf(humanoid);
  if (!player && !hasHadPlayer.has(root)) return;
  hasHadPlayer.add(root);
  if (!isDead(humanoid) && readProperty(humanoid, "SeatPart") !== undefined) return;
  const owner = isDead(humanoid) ? undefined : handleOf(player);
  if (root.values?.get(OWNER) !== owner) storeProperty(root, OWNER, owner, true);
}

const hasHadPlayer = new WeakSet<Node>();

/** False if it has left Workspace, or this client no longer moves it. */
function inspect(walker: Walker): boolean {
  const { humanoid } = walker;
  const isOurs = !humanoid.origin || isClientsOwn(humanoid);
  const isPresent = isOurs && isInWorkspace(humanoid) && !isA(humanoid.parent!, "WorldRoot");
  const root = isPresent ? rootPartOf(humanoid) : undefined;
  if (root !== walker.root) {
    setUpright(walker.root, false);
    for (const limb of root && !isDead(humanoid) ? limbsOf(humanoid) : []) {
      const kind = LIMBS[limb.name];
      if (kind !== undefined && kind !== "Head" && kind !== "Torso")
        writeProperty(limb, "CanCollide", false);
    }
  }
  walker.root = root;
  const isControlled = readProperty<boolean>(humanoid, "EvaluateStateMachine");
  setUpright(root, isControlled && !OFF_ITS_FEET.has(stateOf(humanoid).Name));
  if (root && thisSide.kind === "server") assignOwner(walker, root);
  if (!isPresent) listed.delete(walker);
  return isPresent;
}

function requestJump(humanoid: Node): void {
  const input = findService("UserInputService");
  if (input) fireEvent(input, "JumpRequest", pack());
  writeProperty(humanoid, "Jump", true);
}

function directionOf(walker: Walker): Vector3 {
  const isSteered = walker.humanoid.parent === ownCharacter && !controls.areOff;
  const steered = isSteered ? (controls.heading ?? controls.keys?.() ?? ZERO) : ZERO;
  if (steered !== ZERO) dropGoal(walker);
  const direction = steered !== ZERO ? steered : (pursueGoal(walker) ?? walker.direction);
  // Roblox's controls call Move in every frame.
  if (isSteered) walker.direction = ZERO;
  if (isSteered && controls.isJumpHeld) requestJump(walker.humanoid);
  return direction;
}

/** Rounding alone would have every side hear of a new direction in every frame. */
function shareDirection(humanoid: Node, direction: Vector3): void {
  const before = humanoid.values?.get("MoveDirection") as Vector3 | undefined;
  const isSame = before && direction !== ZERO && vector.magnitude(direction.sub(before)) < 1e-4;
  if (!isSame) share(humanoid, "MoveDirection", direction);
}

/** On a client, once a new character of its player has arrived. */
function newOwnHumanoid(): Node | undefined {
  const isNew = thisSide.kind === "client" && characterOf(localPlayer()) !== ownCharacter;
  return isNew ? localHumanoid() : undefined;
}

function act(seconds: number): void {
  const own = newOwnHumanoid();
  if (own) {
    ownCharacter = own.parent;
    addWalker(own);
  }
  if (areStale) {
    areStale = false;
    walkers = walkers.filter(inspect);
  }
  for (const walker of walkers) {
    const { humanoid, root } = walker;
    if (!root || isDead(humanoid)) continue;
    const direction = directionOf(walker);
    const assembly = assemblyOf(root);
    if (!assembly || (assembly.owner && !humanoid.origin)) continue;
    shareDirection(humanoid, direction);
    if (assembly.kind === Kind.Upright) stride(walker, assembly, direction, seconds);
  }
}

/** One that walks into a wall may sleep, and yet must notice when its goal or the wall has gone. */
function isRestless({ root, goal, direction }: Walker): boolean {
  return root?.part?.assembly?.kind === Kind.Upright && (goal !== undefined || direction !== ZERO);
}

function isBusy(): boolean {
  if (controls.isJumpHeld || controls.heading || controls.keys) return true;
  return areStale || newOwnHumanoid() !== undefined || walkers.some(isRestless);
}

function stateChanged(humanoid: Node, state: State): void {
  const walker = walkerOf(humanoid);
  walker.isLeaping = state === States.Jumping;
  if (!listed.has(walker)) return;
  disturb();
  if (OFF_ITS_FEET.has(state.Name) === walker.root?.keepsUpright) refresh();
  if (state === States.Dead) {
    refresh();
    dropGoal(walker);
  } else if (state === States.FallingDown || state === States.Ragdoll) {
    after(
      SECONDS_TO_GET_UP,
      () => stateOf(humanoid) === state && changeState(humanoid, States.GettingUp),
    );
  }
}

stateObservers.push(stateChanged);
actors.unshift({ isBusy, act });

follow("Humanoid", {
  moved: addWalker,
  of: ["SeatPart", "EvaluateStateMachine"],
  changed: refresh,
});
follow("Humanoid", { of: ["Jump", "HipHeight", "MaxSlopeAngle"], changed: disturb });
follow("BasePart", {
  moved: ({ name }) => (name === "HumanoidRootPart" || name === "Torso") && refresh(),
});
follow("BasePart", {
  of: [OWNER],
  changed: ({ parent }) => {
    const humanoid = humanoidIn(parent);
    if (!humanoid || playerOf(humanoid)) return;
    addWalker(humanoid);
    tellMover(humanoid);
  },
});
follow("Player", { of: ["Character"], changed: refresh });
