import { numberArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { Stage } from "../../../kernel/frames";
import { waitAFrame } from "./wait";
import { pack } from "../../../kernel/varargs";
import { humanoidIn } from "../../space/characters/limbs";
import { type Agent, modifierOf } from "../../space/navigation/meshes";
import {
  type Corner,
  findRoute,
  groundBelow,
  obstacleBetween,
} from "../../space/navigation/routes";
import { velocityOf } from "../../space/parts/frames";
import { canCollide } from "../../space/world/filters";
import { requireSpace } from "../../space/world/native";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { fireEvent, listenedSignal } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { readProperty, writeProperty } from "../../tree/values";
import { addFrameWork, after } from "../../tree/work";
import { revision } from "../../space/world/scene";
import { follow } from "../../space/follow";
import { notePresence } from "../../space/world/present";

interface Plan {
  agent: Agent;
  spacing: number;
  waypoints: PathWaypoint[];
  /** The first waypoint that cannot be reached, counted from 1. */
  blockedAt?: number;
}

const SECONDS_BETWEEN_CHECKS = 0.1;

/** Characters are no obstacle, and nor is what is in flight. */
function isObstacle(part: Node): boolean {
  const assembly = part.part!.assembly!;
  const modifier = modifierOf(part);
  if (!canCollide(part) || (modifier && readProperty<boolean>(modifier, "PassThrough")))
    return false;
  return !humanoidIn(part.parent) && (assembly.isAnchored || velocityOf(assembly).Magnitude < 1);
}

function createPath(given: unknown): Node {
  if (given !== undefined && !typeIs(given, "table")) fail("Unable to cast to Dictionary");
  const options = (given ?? {}) as Record<string, unknown>;
  const measure = (name: string, usual: number, least: number, most: number) => {
    const value = options[name] ?? usual;
    if (!typeIs(value, "number") || value !== value) fail(`${name} must be a number`);
    return math.clamp(value, least, most);
  };
  const costs: Agent["costs"] = {};
  for (const [label, cost] of pairs((options.Costs ?? {}) as Record<string, unknown>))
    costs[label] = numberArgument(cost, 1);
  const [radius, height] = [
    measure("AgentRadius", 2, 0.25, 100),
    measure("AgentHeight", 5, 1, 200),
  ];
  const agent = {
    radius,
    height,
    costs,
    canJump: options.AgentCanJump !== false,
    canClimb: options.AgentCanClimb === true,
    isSolid: isObstacle,
  };
  const path = createNode("Path", "Instance");
  path.state = {
    agent,
    spacing: measure("WaypointSpacing", 4, 0, math.huge),
    waypoints: [],
  } satisfies Plan;
  return path;
}

function waypointsAlong(corners: Corner[], { agent, spacing }: Plan): PathWaypoint[] {
  const world = getService("Workspace")!;
  const grounded = (point: Vector3) => groundBelow(world, point, agent, 4) ?? point;
  const waypoints: PathWaypoint[] = [];
  corners.forEach(({ position, link }, index) => {
    const last = corners[math.max(index - 1, 0)].position;
    const length = position.sub(last).Magnitude;
    if (index > 0 && length < 1e-3) return;
    const count =
      link === undefined && spacing > 0 ? math.round(length / math.max(spacing, 0.1)) : 1;
    for (const step of $range(1, count - 1))
      waypoints.push(new PathWaypoint(grounded(last.Lerp(position, step / count))));
    const action =
      link === undefined || link === "Climb" ? "Walk" : link === "Jump" ? "Jump" : "Custom";
    waypoints.push(new PathWaypoint(grounded(position), Enum.PathWaypointAction[action], link));
  });
  return waypoints;
}

function compute(path: Node, start: unknown, finish: unknown): Instance {
  const [from, to] = [typedArgument("Vector3", start, 1), typedArgument("Vector3", finish, 2)];
  requireSpace("Path:ComputeAsync");
  waitAFrame();
  const plan = path.state as Plan;
  const corners = findRoute(getService("Workspace")!, from, [to], plan.agent);
  plan.waypoints = waypointsAlong(corners ?? [], plan);
  plan.blockedAt = undefined;
  writeProperty(path, "Status", Enum.PathStatus[corners ? "Success" : "NoPath"]);
  return handleOf(path);
}

function firstBlocked(path: Node, start: number): number | undefined {
  const { agent, waypoints } = path.state as Plan;
  const slim = { ...agent, radius: math.min(agent.radius, 0.5) };
  const index = waypoints.findIndex(
    ({ Position, Action }, at) =>
      at >= math.max(start - 1, 1) &&
      Action === Enum.PathWaypointAction.Walk &&
      obstacleBetween(getService("Workspace")!, waypoints[at - 1].Position, Position, slim) !==
        undefined,
  );
  return index >= 0 ? index + 1 : undefined;
}

/** Weakly held, since games seldom disconnect from a path that they drop. By order of watching. */
const watched = setmetatable(new Map<number, Node>(), { __mode: "v" });
let watchedCount = 0;

let isCheckDue = false;
let checkedRevision = 0;

function noticeChanges(): void {
  if (isCheckDue || revision.count === checkedRevision) return;
  isCheckDue = true;
  checkedRevision = revision.count;
  after(SECONDS_BETWEEN_CHECKS, checkWatched);
}

function checkWatched(): void {
  isCheckDue = false;
  const paths: [number, Node][] = [];
  for (const [order, path] of watched) paths.push([order, path]);
  for (const [, path] of paths.sort(([a], [b]) => a < b)) {
    if (!listenedSignal(path, "Blocked") && !listenedSignal(path, "Unblocked")) continue;
    const plan = path.state as Plan;
    const before = plan.blockedAt;
    plan.blockedAt = firstBlocked(path, 1);
    if (plan.blockedAt !== before)
      fireEvent(
        path,
        plan.blockedAt === undefined ? "Unblocked" : "Blocked",
        pack(plan.blockedAt ?? before),
      );
  }
}

const findPath = (_: Node, start: unknown, finish: unknown): Instance =>
  compute(createPath(undefined), start, finish);

follow("PathfindingLink", { moved: notePresence });

export const behaviours: Record<string, Behaviour> = {
  PathfindingLink: { created: notePresence },
  PathfindingService: {
    methods: {
      CreatePath: (_, options) => handleOf(createPath(options)),
      FindPathAsync: findPath,
      ComputeRawPathAsync: findPath,
      ComputeSmoothPathAsync: findPath,
    },
  },
  Path: {
    listened: (path, { name }) => {
      if (name !== "Blocked" && name !== "Unblocked") return;
      if (watchedCount === 0)
        addFrameWork({ stage: Stage.PostSimulation, isActive: () => false, run: noticeChanges });
      watched.set(++watchedCount, path);
    },
    properties: { Status: { initial: () => Enum.PathStatus.NoPath } },
    methods: {
      ComputeAsync: (path, start, finish) => {
        compute(path, start, finish);
      },
      GetWaypoints: (path) => table.clone((path.state as Plan).waypoints),
      GetPointCoordinates: (path) => (path.state as Plan).waypoints.map(({ Position }) => Position),
      CheckOcclusionAsync: (path, start) => {
        const index = numberArgument(start, 1, "int");
        waitAFrame();
        return firstBlocked(path, index) ?? -1;
      },
    },
  },
};
