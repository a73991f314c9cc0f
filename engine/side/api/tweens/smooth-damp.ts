// `TweenService:SmoothDamp`: one exact step of a critically damped spring.
import { FRAMES_PER_SECOND } from "../../../kernel/clock";
import { numberArgument, requireArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";

const SHORTEST_TIME = 1e-4;

interface Spring {
  smoothTime: number;
  maxSpeed: number;
  deltaTime: number;
}

type Damp<Value> = (current: Value, target: Value, velocity: Value, spring: Spring) => Value[];

/** Vectors have the operators of numbers, so this serves them too. */
function damping(lengthOf: (value: never) => number): Damp<number> {
  return (current, target, velocity, { smoothTime, maxSpeed, deltaTime }) => {
    const frequency = 2 / smoothTime;
    const distance = lengthOf((current - target) as never);
    const reach = maxSpeed * smoothTime;
    const offset = (current - target) * (distance > reach ? reach / distance : 1);
    const rest = distance > reach ? current - offset : target;
    const decay = math.exp(-frequency * deltaTime);
    const push = (velocity + offset * frequency) * (decay > 0 ? deltaTime : 0);
    return [rest + (offset + push) * decay, (velocity - push * frequency) * decay];
  };
}

const dampVector = damping((value: Vector3) => value.Magnitude) as unknown as Damp<Vector3>;

function toTurn(rotation: CFrame): Vector3 {
  const [axis, angle] = rotation.ToAxisAngle();
  return axis.mul(angle > math.pi ? angle - 2 * math.pi : angle);
}

function fromTurn(turn: Vector3): CFrame {
  return turn.Magnitude > 0 ? CFrame.fromAxisAngle(turn.Unit, turn.Magnitude) : CFrame.identity;
}

/** The velocity's rotation is the turn per `smoothTime`: one per second could pass half a circle. */
const dampCFrame: Damp<CFrame> = (current, target, velocity, spring) => {
  const [position, speed] = dampVector(
    current.Position,
    target.Position,
    velocity.Position,
    spring,
  );
  const [turn, spin] = dampVector(
    toTurn(current.Rotation.mul(target.Rotation.Inverse())),
    Vector3.zero,
    toTurn(velocity).div(spring.smoothTime),
    { ...spring, maxSpeed: math.huge },
  );
  return [
    fromTurn(turn).mul(target.Rotation).add(position),
    fromTurn(spin.mul(spring.smoothTime)).add(speed),
  ];
};

const DAMPERS: Record<string, unknown> = {
  number: damping(math.abs),
  Vector2: dampVector,
  Vector3: dampVector,
  CFrame: dampCFrame,
};

export function smoothDamp(
  _: unknown,
  current: unknown,
  target: unknown,
  velocity: unknown,
  smoothTime: unknown,
  maxSpeed: unknown = math.huge,
  deltaTime: unknown = 1 / FRAMES_PER_SECOND,
): LuaTuple<[unknown, unknown]> {
  requireArgument(current, 1);
  requireArgument(target, 2);
  requireArgument(velocity, 3);
  const kind = typeOf(current);
  const damp = DAMPERS[kind] as Damp<defined> | undefined;
  if (!damp || typeOf(target) !== kind || typeOf(velocity) !== kind) {
    fail(
      "TweenService:SmoothDamp expects current, target and velocity of one type: number, " +
        `Vector2, Vector3 or CFrame (got ${kind}, ${typeOf(target)} and ${typeOf(velocity)})`,
    );
  }
  const [value, newVelocity] = damp(current, target, velocity, {
    smoothTime: math.max(SHORTEST_TIME, numberArgument(smoothTime, 4)),
    maxSpeed: math.max(0, numberArgument(maxSpeed, 5)),
    deltaTime: math.max(0, numberArgument(deltaTime, 6)),
  });
  return $tuple(value, newVelocity);
}
