// What the native VM is told of a part and of an assembly.
import { readCFrame } from "../../../values/datatypes/cframe-value";
import { thisSide } from "../../../host";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { listenedSignal } from "../../tree/events";
import { isA, type Node } from "../../tree/node";
import { isLive, localPlayer } from "../../tree/role";
import { readProperty } from "../../tree/values";
import { spinOf, velocityOf, weightOf } from "../parts/frames";
import type { Assembly, Part } from "../parts/records";
import { physicalPropertiesOf, shapeOf, sizeOf } from "../parts/solids";
import { areSound, limited, ORIGIN, ZERO } from "../poses";
import { groupOf } from "./groups";
import { native } from "./native";

declare const vector: VectorLibrary;

/** In the order of the native VM's kinds. */
export const enum Kind {
  Fixed,
  /** Another side simulates it. */
  Driven,
  Dynamic,
  /** A character that is on its feet. */
  Upright,
}

declare module "../parts/records" {
  interface Assembly {
    kind?: Kind;
    /** On a client: it is the server's, and light enough that the server lets a character shove it. */
    givesWay?: boolean;
  }
}

declare module "../../tree/node" {
  interface Node {
    /** Of a character's root part, while the character is on its feet. */
    keepsUpright?: boolean;
    /** Of a part: the engine's own listener to Touched. */
    onTouch?: (part: Node, other: Node) => void;
  }
}

const SOLID = 1;
const WATCHED = 2;
const LOOSE = 4;
const TANGIBLE = 8;

export const FASTEST = 20_000;

/** Spin loses 5.2% a second. */
const SPIN_DAMPING = 0.0534;

/** About what a character can push over plastic. */
const HEAVIEST_SHOVED = 150;

/** Where a part goes whose position is no number, or too large a one. */
const NOWHERE = vector.create(0, -1e9, 0);

/** Whether the last frame stepped, so that a driven body's last place in the scene is a recent one. */
export const stepping = { isSteady: false };

/** No touch is looked for until a part of this side has had a listener. */
export const listening = { hasBegun: false };

export function isSimulated({ kind }: Assembly): boolean {
  return kind === Kind.Dynamic || kind === Kind.Upright;
}

export function isWatched(node: Node): boolean {
  if (node.onTouch) return true;
  return (listenedSignal(node, "Touched") ?? listenedSignal(node, "TouchEnded")) !== undefined;
}

function kindOf(assembly: Assembly): Kind {
  const { root, owner, world, parts } = assembly;
  if (assembly.isAnchored || !isLive || world.class.name !== "Workspace") return Kind.Fixed;
  assembly.isOwnedHere = owner !== undefined && owner === localPlayer();
  const isOurs = thisSide.kind === "server" ? !owner : assembly.isOwnedHere || !root.node.origin;
  if (!isOurs) return Kind.Driven;
  return parts.some(({ node }) => node.keepsUpright) ? Kind.Upright : Kind.Dynamic;
}

function givesWay(assembly: Assembly): boolean {
  if (assembly.kind !== Kind.Driven || assembly.owner) return false;
  const isHeld = ({ node, links }: Part) =>
    node.name === "HumanoidRootPart" ||
    links.some((link) => !isA(link.node, "JointInstance") && !link.isRigid);
  return weightOf(assembly).mass <= HEAVIEST_SHOVED && !assembly.parts.some(isHeld);
}

function sendBody(assembly: Assembly): void {
  const { sentTo, id } = assembly.root;
  if (!isSimulated(assembly)) {
    const belt = assembly.isAnchored ? limited(velocityOf(assembly), FASTEST) : ZERO;
    const spin = assembly.isAnchored ? limited(spinOf(assembly), FASTEST) : ZERO;
    return native.setBody(sentTo!, id!, assembly.kind!, belt, spin, 0);
  }
  const { mass, centre, inertia } = weightOf(assembly);
  const [x, y, z] = inertia;
  native.setBody(sentTo!, id!, assembly.kind!, ZERO, ZERO, mass, centre, x, y, z, SPIN_DAMPING);
}

export function describeBody(assembly: Assembly): void {
  assembly.kind = kindOf(assembly);
  assembly.givesWay ??= givesWay(assembly);
  sendBody(assembly);
}

export function sendNowhere({ root: { sentTo, id } }: Assembly): void {
  const [x, y, z] = ORIGIN.rotation;
  native.place(sentTo!, id!, NOWHERE, x, y, z, false);
}

export function sendMotion(assembly: Assembly, isMoved: boolean, isPushed: boolean): void {
  const { sentTo, id, node } = assembly.root;
  if (isMoved) {
    const [position, x, y, z] = readCFrame(readProperty(node, "CFrame"));
    const hasSlid = assembly.hasSlid && stepping.isSteady;
    if (areSound(position, x, y, z)) native.place(sentTo!, id!, position, x, y, z, hasSlid);
    else sendNowhere(assembly);
  }
  if (!isPushed) return;
  if (!isSimulated(assembly)) return sendBody(assembly);
  const spin = assembly.kind === Kind.Upright ? ZERO : limited(spinOf(assembly), FASTEST);
  native.setVelocity(sentTo!, id!, limited(velocityOf(assembly), FASTEST), spin);
}

export function describePart({ node, id, sentTo, offset, assembly }: Part): void {
  const { position, rotation } = offset ?? ORIGIN;
  const { root, isAnchored, kind, givesWay: isPassable } = assembly!;
  listening.hasBegun ||= isWatched(node);
  const flags =
    (node.values?.get("CanCollide") !== false && !isPassable ? SOLID : 0) +
    (isWatched(node) ? WATCHED : 0) +
    (isAnchored ? 0 : LOOSE) +
    (node.values?.get("CanTouch") !== false ? TANGIBLE : 0);
  const group = groupOf(node);
  const { Friction, FrictionWeight, Elasticity, ElasticityWeight } = physicalPropertiesOf(node);
  // A character neither clings to a wall nor bounces off it.
  const isSlick = kind === Kind.Upright;
  // prettier-ignore
  native.setPart(
    sentTo!, id!, root.id!,
    shapeOf(node), sizeOf(node), position, rotation[0], rotation[1], rotation[2],
    flags, bit32.lshift(1, group.id), group.mask,
    isSlick ? 0 : Friction, isSlick ? 1e6 : FrictionWeight,
    isSlick ? 0 : Elasticity, isSlick ? 1e6 : ElasticityWeight,
  );
}
