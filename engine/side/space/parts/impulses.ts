import { rotate, transpose } from "../../../values/datatypes/rotation";
import { ZERO } from "../poses";
import { rootPose, spinOf, velocityOf, weightOf } from "./frames";
import { drive } from "./moves";
import type { Assembly } from "./records";

/** In the world's axes. */
export function inertiaTimes(assembly: Assembly, value: Vector3): Vector3 {
  const { rotation } = rootPose(assembly);
  return rotate(rotation, rotate(weightOf(assembly).inertia, rotate(transpose(rotation), value)));
}

export function overInertia(assembly: Assembly, value: Vector3): Vector3 {
  const { rotation } = rootPose(assembly);
  const [x, y, z] = weightOf(assembly).inertia;
  // Scaled, since the determinant of a large or tiny part lies outside single precision.
  const scale = math.max(x.X, y.Y, z.Z);
  const [a, b, c] = [x.div(scale), y.div(scale), z.div(scale)];
  const solved = rotate([b.Cross(c), c.Cross(a), a.Cross(b)], rotate(transpose(rotation), value));
  return rotate(rotation, solved.div(a.Dot(b.Cross(c))).div(scale));
}

export function applyImpulse(assembly: Assembly, linear: Vector3, angular: Vector3): void {
  if (linear !== ZERO)
    drive(
      assembly,
      "Velocity",
      velocityOf(assembly).add(linear.div(weightOf(assembly).mass)),
      true,
    );
  if (angular !== ZERO)
    drive(assembly, "RotVelocity", spinOf(assembly).add(overInertia(assembly, angular)), true);
}
