// Sitting down and getting up. The server does both.
import { gameTime } from "../../../kernel/clock";
import { pack } from "../../../kernel/varargs";
import { createNode } from "../../tree/class";
import { handleOf, nodeBehind } from "../../tree/handle";
import { destroy, setParent } from "../../tree/hierarchy";
import { isA, type Node } from "../../tree/node";
import { tellServer } from "../../tree/peers";
import { isLive } from "../../tree/role";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { after } from "../../tree/work";
import { follow, worldOf } from "../follow";
import { assemblyOf, frameOf, OWNER, positionOf } from "../parts/assemblies";
import { spinOf, velocityAt } from "../parts/frames";
import { breakObservers, referenceOf } from "../parts/links";
import { carryTo, setSpeed } from "../parts/moves";
import { sizeOf } from "../parts/solids";
import { CHOSEN_OWNER, handOver } from "../simulation/ownership";
import { characterOf, humanoidIn, isLocalCharacter, playerOf, rootPartOf } from "./limbs";
import { isDead, isStateEnabled, States } from "./states";

type Self = typeof import("./seats");

const SECONDS_BEFORE_SITTING_AGAIN = 3;

const welds = new WeakMap<Node, Node>();
/** By humanoid: the serial of the seat that it last left, and when. */
const departures = new WeakMap<Node, { seat: number; time: number }>();

/** The driver's client simulates a vehicle, unless a script has chosen who does. */
function lend(seat: Node, player: Node | undefined): void {
  const assembly = isLive && isA(seat, "VehicleSeat") ? assemblyOf(seat) : undefined;
  if (assembly && !assembly.parts.some(({ node }) => node.values?.has(CHOSEN_OWNER)))
    handOver(assembly, player);
}

export function sit(seat: Node, humanoid: Node): void {
  if (seat.origin && isLocalCharacter(humanoid))
    tellServer<Self>("side/space/characters/seats", "hearSitting", pack(handleOf(seat)));
  const root = rootPartOf(humanoid);
  const isTaken = referenceOf(seat, "Occupant") ?? referenceOf(humanoid, "SeatPart");
  if (!root || isTaken || isDead(humanoid) || !worldOf(seat) || seat.origin) return;
  const top = new CFrame(0, sizeOf(seat).Y / 2, 0);
  const hips = new CFrame(0, -sizeOf(root).Y / 2 - 0.5, 0);
  // The character may become the root of a loose seat, so its client must hear of both.
  carryTo(root, frameOf(seat).mul(top).mul(hips.Inverse()));
  const vehicle = assemblyOf(seat)!;
  setSpeed(root, "Velocity", velocityAt(vehicle, positionOf(root)));
  setSpeed(root, "RotVelocity", spinOf(vehicle));
  storeProperty(root, OWNER, undefined, true);
  const weld = createNode("Weld", "SeatWeld");
  storeProperty(weld, "C0", top);
  storeProperty(weld, "C1", hips);
  storeProperty(weld, "Part0", handleOf(seat));
  storeProperty(weld, "Part1", handleOf(root));
  welds.set(humanoid, weld);
  writeProperty(humanoid, "SeatPart", handleOf(seat));
  setParent(weld, seat);
  writeProperty(humanoid, "Sit", true);
  writeProperty(seat, "Occupant", handleOf(humanoid));
  lend(seat, playerOf(humanoid));
}

function getUp(humanoid: Node): void {
  const weld = welds.get(humanoid);
  const seat = referenceOf(humanoid, "SeatPart");
  welds.delete(humanoid);
  if (weld && seat) {
    departures.set(humanoid, { seat: seat.serial!, time: gameTime() });
    lend(seat, undefined);
    if (!weld.isDestroyed) destroy(weld);
    writeProperty(humanoid, "SeatPart", undefined);
    writeProperty(seat, "Occupant", undefined);
    if (isA(seat, "VehicleSeat")) steer(seat, 0, 0);
  }
  writeProperty(humanoid, "Sit", false);
}

export function seatTouched(seat: Node, other: Node): void {
  const humanoid = humanoidIn(other.parent);
  if (
    !humanoid ||
    readProperty<boolean>(seat, "Disabled") ||
    readProperty<boolean>(humanoid, "Sit")
  )
    return;
  const left = departures.get(humanoid);
  const isTooSoon =
    left?.seat === seat.serial && gameTime() - left!.time < SECONDS_BEFORE_SITTING_AGAIN;
  if (!isTooSoon && isStateEnabled(humanoid, States.Seated)) sit(seat, humanoid);
}

export function steer(seat: Node, throttle: number, turn: number): void {
  if (seat.origin)
    tellServer<Self>("side/space/characters/seats", "hearSteering", pack(throttle, turn));
  for (const name of ["Throttle", "ThrottleFloat"]) writeProperty(seat, name, throttle);
  for (const name of ["Steer", "SteerFloat"]) writeProperty(seat, name, turn);
}

export function hearSteering(sender: Player, throttle: number, turn: number): void {
  const humanoid = humanoidIn(characterOf(nodeBehind(sender)));
  const seat = humanoid && referenceOf(humanoid, "SeatPart");
  if (seat && isA(seat, "VehicleSeat")) steer(seat, throttle, turn);
}

export function hearSitting(sender: Player, seat: Seat | undefined): void {
  const humanoid = humanoidIn(characterOf(nodeBehind(sender)));
  if (humanoid && seat) sit(nodeBehind(seat)!, humanoid);
}

export function hearGettingUp(sender: Player): void {
  const humanoid = humanoidIn(characterOf(nodeBehind(sender)));
  if (humanoid) getUp(humanoid);
}

function leaveSeat(humanoid: Node): void {
  if (humanoid.origin) tellServer<Self>("side/space/characters/seats", "hearGettingUp");
  after(0, () => getUp(humanoid));
}

follow("Humanoid", {
  of: ["Jump", "Sit"],
  changed: (humanoid, name, old) => {
    const isSitting = humanoid.values?.get("Sit") === true;
    const hasJumped = name === "Jump" && isSitting && humanoid.values?.get("Jump") === true;
    if (
      hasJumped
        ? isStateEnabled(humanoid, States.Jumping)
        : name === "Sit" && old === true && !isSitting
    ) {
      if (!humanoid.origin || isLocalCharacter(humanoid)) leaveSeat(humanoid);
    }
  },
});

breakObservers.push(({ node: seat }) => {
  const humanoid = seat.origin ? undefined : referenceOf(seat, "Occupant");
  if (humanoid) after(0, () => welds.get(humanoid)?.link?.isRigid === false && getUp(humanoid));
});
