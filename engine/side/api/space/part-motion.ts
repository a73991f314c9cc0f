// Impulses, and who simulates a part.
import { typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { characterOf } from "../../space/characters/limbs";
import { assemblyOf } from "../../space/parts/assemblies";
import { centreOfMass, velocityAt } from "../../space/parts/frames";
import { applyImpulse, inertiaTimes, overInertia } from "../../space/parts/impulses";
import type { Assembly } from "../../space/parts/records";
import { ZERO } from "../../space/poses";
import { CHOSEN_OWNER, handOver, mechanismOf } from "../../space/simulation/ownership";
import { handleOf, nodeBehind } from "../../tree/handle";
import { fullNameOf, isA, type Node } from "../../tree/node";
import { isLive, plays } from "../../tree/role";
import { readProperty, storeProperty } from "../../tree/values";
import type { Methods } from "../lazy-methods";

function vectorAt(value: unknown, position: number): Vector3 {
  return typedArgument("Vector3", value, position);
}

/** A client cannot push what the server simulates. */
function push(part: Node, apply: (assembly: Assembly) => void): void {
  const assembly = assemblyOf(part);
  if (assembly && !assembly.isAnchored && (!assembly.root.node.origin || assembly.isOwnedHere))
    apply(assembly);
}

function whyNoOwner(part: Node): string | undefined {
  const assembly = assemblyOf(part);
  if (!plays("server")) return "Network Ownership API can only be called from the Server.";
  if (assembly?.world.class.name !== "Workspace") {
    return "Can only call Network Ownership API on a part that is descendent of Workspace";
  }
  if (!assembly.isAnchored) return undefined;
  const anchor = assembly.root.node === part ? "" : ` (${fullNameOf(assembly.root.node)})`;
  return `Network Ownership API cannot be called on Anchored parts or parts welded to Anchored parts.${anchor}`;
}

function ownable(part: Node): Assembly {
  const reason = whyNoOwner(part);
  return reason === undefined ? assemblyOf(part)! : fail(reason);
}

/** A Player, false for the server, or nil while Roblox would choose. */
function choiceOf({ root }: Assembly): unknown {
  const chosen = root.node.values?.get(CHOSEN_OWNER);
  return chosen === false || nodeBehind(chosen)?.parent ? chosen : undefined;
}

function choose(part: Node, chosen: Instance | false | undefined): void {
  const assembly = ownable(part);
  for (const { root } of mechanismOf(assembly))
    storeProperty(root.node, CHOSEN_OWNER, chosen, true);
  // A player's character stays with their client, which has the controls.
  const isPlayers = assembly.owner && characterOf(assembly.owner) === assembly.root.node.parent;
  if (isLive && !isPlayers) handOver(assembly, nodeBehind(chosen));
}

export const methods = {
  ApplyImpulse: (part, value) => {
    const impulse = vectorAt(value, 1);
    push(part, (assembly) => applyImpulse(assembly, impulse, ZERO));
  },
  ApplyAngularImpulse: (part, value) => {
    const impulse = vectorAt(value, 1);
    push(part, (assembly) => applyImpulse(assembly, ZERO, impulse));
  },
  ApplyImpulseAtPosition: (part, value, position) => {
    const [impulse, point] = [vectorAt(value, 1), vectorAt(position, 2)];
    push(part, (assembly) =>
      applyImpulse(assembly, impulse, point.sub(centreOfMass(assembly)).Cross(impulse)),
    );
  },
  GetVelocityAtPosition: (part, position) => {
    const [assembly, point] = [assemblyOf(part), vectorAt(position, 1)];
    return assembly ? velocityAt(assembly, point) : readProperty(part, "Velocity");
  },
  AngularAccelerationToTorque: (part, acceleration, velocity) => {
    const [assembly, wanted, spin] = [
      assemblyOf(part),
      vectorAt(acceleration, 1),
      vectorAt(velocity ?? ZERO, 2),
    ];
    return assembly
      ? inertiaTimes(assembly, wanted).add(spin.Cross(inertiaTimes(assembly, spin)))
      : ZERO;
  },
  TorqueToAngularAcceleration: (part, value, velocity) => {
    const [assembly, torque, spin] = [
      assemblyOf(part),
      vectorAt(value, 1),
      vectorAt(velocity ?? ZERO, 2),
    ];
    return assembly
      ? overInertia(assembly, torque.sub(spin.Cross(inertiaTimes(assembly, spin))))
      : ZERO;
  },

  CanSetNetworkOwnership: (part) => {
    const reason = whyNoOwner(part);
    return $tuple(reason === undefined, reason);
  },
  GetNetworkOwner: (part) => {
    const assembly = ownable(part);
    const chosen = choiceOf(assembly);
    return chosen === false ? undefined : (chosen ?? handleOf(assembly.owner));
  },
  GetNetworkOwnershipAuto: (part) => choiceOf(ownable(part)) === undefined,
  SetNetworkOwner: (part, value) => {
    const player = nodeBehind(value);
    if (value !== undefined && (!player || !isA(player, "Player"))) {
      fail("SetNetworkOwner only takes player or 'nil' instance as an argument.");
    }
    choose(part, handleOf(player) ?? false);
  },
  SetNetworkOwnershipAuto: (part) => choose(part, undefined),
} satisfies Methods;
