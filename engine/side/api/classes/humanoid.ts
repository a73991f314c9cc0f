import { toEnumItem } from "../../../values/datatypes/enum";
import type { Behaviour } from "../../tree/behaviour";
import { announceChange, fireEvent } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { isInWorkspace } from "../../tree/place";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { numberArgument, requireArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { toFloat32 } from "../../../values/float32";
import { pack } from "../../../kernel/varargs";
import { startingAs, STARTS_AT_ORIGIN } from "../../tree/views";
import { after } from "../../tree/work";

type State = Enum.HumanoidStateType;

interface StateMachine {
  current: State;
  disabled: Set<State>;
}

function machineOf(humanoid: Node): StateMachine {
  humanoid.state ??= { current: Enum.HumanoidStateType.Running, disabled: new Set() };
  return humanoid.state as StateMachine;
}

function isDead(humanoid: Node): boolean {
  return machineOf(humanoid).current === Enum.HumanoidStateType.Dead;
}

function stateArgument(value: unknown): State {
  requireArgument(value, 1);
  const state = toEnumItem("HumanoidStateType", value) as State | undefined;
  return state ?? fail(`Unable to cast ${typeOf(value)} to token`);
}

function changeState(humanoid: Node, state: State): void {
  const machine = machineOf(humanoid);
  const before = machine.current;
  if (state === before || isDead(humanoid) || machine.disabled.has(state)) return;
  machine.current = state;
  fireEvent(humanoid, "StateChanged", pack(before, state));
  if (!isDead(humanoid)) return;
  setHealth(humanoid, 0);
  fireEvent(humanoid, "Died", pack());
}

function healthOf(humanoid: Node): number {
  const most = readProperty<number>(humanoid, "MaxHealth");
  return math.min(readProperty<number>(humanoid, "Health"), most);
}

function announceHealth(humanoid: Node, before: number): void {
  const health = healthOf(humanoid);
  if (health === before) return;
  announceChange(humanoid, "Health");
  fireEvent(humanoid, "HealthChanged", pack(health));
  if (health > 0) return;
  // Roblox notices a death in its next step, so healing within the frame prevents it.
  after(0, () => {
    const hasDied = healthOf(humanoid) <= 0 && isInWorkspace(humanoid);
    if (hasDied) changeState(humanoid, Enum.HumanoidStateType.Dead);
  });
}

function setHealth(humanoid: Node, wanted: number): void {
  const before = healthOf(humanoid);
  const most = isDead(humanoid) ? 0 : readProperty<number>(humanoid, "MaxHealth");
  storeProperty(humanoid, "Health", toFloat32(math.clamp(wanted, 0, most)));
  announceHealth(humanoid, before);
}

function setMaxHealth(humanoid: Node, wanted: number): void {
  const before = healthOf(humanoid);
  const most = math.max(wanted, 0);
  storeProperty(humanoid, "Health", math.min(before, most));
  writeProperty(humanoid, "MaxHealth", most);
  announceHealth(humanoid, before);
}

function takeDamage(humanoid: Node, amount: unknown): void {
  const damage = numberArgument(amount, 1);
  const siblings = humanoid.parent ? childrenOf(humanoid.parent) : [];
  if (damage > 0 && siblings.some((sibling) => isA(sibling, "ForceField"))) return;
  setHealth(humanoid, healthOf(humanoid) - damage);
}

export const behaviours: Record<string, Behaviour> = {
  Humanoid: {
    properties: {
      Health: { initial: () => 100, get: healthOf, set: setHealth },
      MaxHealth: { set: setMaxHealth },
      maxHealth: { get: (humanoid) => readProperty(humanoid, "MaxHealth"), set: setMaxHealth },
      RootPart: { get: ({ parent }) => handleOf(parent && childNamed(parent, "HumanoidRootPart")) },
      SeatPart: { initial: () => undefined },
      FloorMaterial: { initial: () => Enum.Material.Air },
      CameraOffset: STARTS_AT_ORIGIN,
      MoveDirection: STARTS_AT_ORIGIN,
      TargetPoint: STARTS_AT_ORIGIN,
      WalkToPoint: STARTS_AT_ORIGIN,
      ...startingAs({ Jump: false, PlatformStand: false, Sit: false }),
    },
    methods: {
      TakeDamage: takeDamage,
      GetState: (humanoid) => machineOf(humanoid).current,
      ChangeState: (humanoid, state) => changeState(humanoid, stateArgument(state)),
      GetStateEnabled: (humanoid, state) => !machineOf(humanoid).disabled.has(stateArgument(state)),
      SetStateEnabled: (humanoid, value, isEnabled) => {
        const { disabled } = machineOf(humanoid);
        const state = stateArgument(value);
        requireArgument(isEnabled, 2);
        if (disabled.has(state) === (isEnabled === false)) return;
        if (!disabled.delete(state)) disabled.add(state);
        fireEvent(humanoid, "StateEnabledChanged", pack(state, !disabled.has(state)));
      },
    },
  },
};
