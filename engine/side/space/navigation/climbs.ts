// The ways up a truss: from the ground on one side of it to the ground behind its top.
import { isA } from "../../tree/node";
import { level, reachOf, UP } from "../poses";
import { native } from "../world/native";
import { solidOf } from "../world/queries";
import { type Agent, type Mesh, STEP } from "./meshes";

/** Climbing is slower than walking. */
const EFFORT_PER_STUD = 1.5;

export function findClimbs(
  mesh: Mesh,
  agent: Agent,
  add: (from: Vector3, to: Vector3, cost: number, label: string) => void,
): void {
  const near = new Vector3(1, STEP + 1, STEP + 1);
  for (const truss of mesh.standing.filter((part) => isA(part, "TrussPart"))) {
    const { pose, size } = solidOf(truss);
    const half = UP.mul(reachOf(pose, size).Y);
    const axes = pose.rotation.filter((axis) => math.abs(axis.Y) < 0.1);
    for (const side of [...axes, ...axes.map((axis) => axis.mul(-1))]) {
      const aside = level(side).mul(agent.radius + 1.5);
      const from = native.groundNear(mesh.id, pose.position.sub(half).add(aside), near);
      const to = native.groundNear(mesh.id, pose.position.add(half).sub(aside), near);
      if (from && to && to.Y - from.Y > STEP)
        add(from, to, (to.Y - from.Y) * EFFORT_PER_STUD, "Climb");
    }
  }
}
