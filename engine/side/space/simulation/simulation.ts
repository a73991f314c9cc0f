// A frame of physics, on each side of a started game.
import { importModule, thisSide } from "../../../host";
import { Stage } from "../../../kernel/frames";
import { packCFrame, readCFrame } from "../../../values/datatypes/cframe-value";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import type { Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { addFrameWork } from "../../tree/work";
import { follow } from "../follow";
import { storeMotion } from "../parts/frames";
import { linkObservers } from "../parts/links";
import { type Assembly, isCurrent, movedAssemblies, staleParts } from "../parts/records";
import { limited, ZERO } from "../poses";
import { FASTEST, isSimulated, stepping } from "../world/describe";
import { native } from "../world/native";
import { flush, partById, revision, sceneObservers, sceneOf } from "../world/scene";
import { checkFall, removeFallen } from "./falling";
import { reportMotion, storeSpeeds } from "./ownership";
import { endTouches, findTouches, fireTouches, hasTouchWork, stir } from "./touches";

declare const vector: VectorLibrary;

/** Something that acts on bodies before each step. */
export interface Actor {
  /** Whether it needs frames though every body sleeps. */
  isBusy: () => boolean;
  act: (seconds: number) => void;
}

export const actors: Actor[] = [];

/** The assemblies that this side simulates, and some that have since been replaced. */
let bodies: Assembly[] = [];
let hasNewBodies = false;
let isAnyAwake = false;
let isDisturbed = false;

const parking =
  thisSide.kind === "client"
    ? importModule<typeof import("./parking")>("side/space/simulation/parking")
    : undefined;

declare module "../parts/records" {
  interface Assembly {
    isListed?: boolean;
    isAwake?: boolean;
  }
}

/** Asks for a step, though every body sleeps. */
export function disturb(): void {
  isDisturbed = true;
}

export function simulatedAssemblies(): ReadonlyArray<Assembly> {
  if (hasNewBodies) bodies = bodies.filter(isCurrent);
  hasNewBodies = false;
  return bodies;
}

export function gravityOf(world: Node): Vector3 {
  return limited(vector.create(0, -readProperty<number>(world, "Gravity"), 0), 1e6);
}

function sent(assembly: Assembly, hasMoved: boolean): void {
  if (assembly.world.class.name !== "Workspace") return;
  isDisturbed = true;
  stir(assembly, hasMoved);
  if (hasMoved) parking?.noteMove(assembly);
  if (assembly.isAnchored) return;
  checkFall(assembly);
  if (!assembly.isListed) hasNewBodies = true;
  if (!isSimulated(assembly)) return;
  assembly.isAwake = true;
  if (!assembly.isListed) bodies.push(assembly);
  assembly.isListed = true;
}

function takeMotion(assembly: Assembly): void {
  const { sentTo, id, node } = assembly.root;
  const [position, x, y, z, linear, angular, isAsleep] = native.motion(sentTo!, id!);
  assembly.isAwake = !isAsleep;
  isAnyAwake ||= !isAsleep;
  const [before, oldX, oldY] = readCFrame(readProperty(node, "CFrame"));
  const speed = isAsleep ? ZERO : limited(linear, FASTEST);
  const isStill = position === before && x === oldX && y === oldY;
  if (!isStill) storeMotion(node, "CFrame", packCFrame(position, x, y, z), true);
  storeSpeeds(assembly, speed, isAsleep ? ZERO : angular);
  if (assembly.isOwnedHere && (!isStill || isAsleep || assembly.wasTeleported))
    reportMotion(assembly);
  if (isStill) return;
  assembly.hasSlid = true;
  revision.count++;
  stir(assembly, true);
  checkFall(assembly);
}

function step(world: Node, seconds: number): void {
  stepping.isSteady = simulatedAssemblies().size() > 0;
  isDisturbed = false;
  isAnyAwake = false;
  if (!stepping.isSteady) return;
  native.step(world.scene!, seconds, gravityOf(world));
  for (const id of native.moved(world.scene!) ?? []) takeMotion(partById(id).assembly!);
}

export function simulate(world: Node): void {
  // A server's Workspace is still being made, and so its parts are listed in the first frame.
  if (world.origin) sceneOf(world);
  disturb();
  sceneObservers.sent = sent;
  sceneObservers.queried = parking?.expectQueries;
  sceneObservers.removed = (part) => {
    isDisturbed = hasNewBodies = true;
    endTouches(part);
  };
  linkObservers.push((link) =>
    importModule<typeof import("../constraints/constraints")>(
      "side/space/constraints/constraints",
    ).linkChanged(link),
  );
  follow("Workspace", { of: ["Gravity"], changed: disturb });
  const surroundings =
    thisSide.kind === "client"
      ? importModule<typeof import("./surroundings")>("side/space/simulation/surroundings")
      : undefined;
  const isActive = () =>
    isDisturbed ||
    isAnyAwake ||
    staleParts.size() + movedAssemblies.size() > 0 ||
    hasTouchWork() ||
    actors.some(({ isBusy }) => isBusy());

  const run = (seconds: number) => {
    sceneOf(world);
    flush();
    surroundings?.pullSurroundings(world, simulatedAssemblies());
    flush();
    parking?.reviewParking(simulatedAssemblies());
    flush();
    if (!isActive()) return;
    removeFallen();
    for (const { act } of actors) {
      flush();
      act(seconds);
    }
    flush();
    step(world, seconds);
    findTouches();
    fireTouches();
    removeFallen();
  };
  addFrameWork({ stage: Stage.Simulation, isActive, run });
}
