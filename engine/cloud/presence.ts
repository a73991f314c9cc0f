// Which users are on which servers. The spec's own world counts as one.
import { gameTime } from "../kernel/clock";
import type { Side } from "../kernel/owners";
import type { Journey, Luggage } from "./teleports";

/** One user's stay on one server. */
export interface Visit {
  userId: number;
  server: Side;
  /** The Player, as the server sees it. */
  player: Player;
  /** The teleport that led here. */
  journey?: Journey;
  /** What the client will take along to the next. */
  luggage: Luggage;
}

/** Oldest first. A test may put one user on two servers, as a slow disconnection does. */
const visits = new Map<number, Visit[]>();
const servers = new Set<Side>();
let userCount = 0;
let peak = { users: 0, time: 0 };

/** Each hears of a server that a user has left. */
export const departureObservers: Array<(server: Side) => void> = [];

export function addServer(server: Side): void {
  if (servers.has(server)) return;
  servers.add(server);
  server.onEnd.push(() => {
    servers.delete(server);
    for (const [userId] of visits) depart(userId, server);
  });
}

export function arrive(visit: Visit): void {
  addServer(visit.server);
  visits.set(visit.userId, [...visitsOf(visit.userId), visit]);
  notePeak(++userCount);
}

export function depart(userId: number, server: Side): void {
  const before = visitsOf(userId);
  const left = before.filter((visit) => visit.server !== server);
  if (left.size() === before.size()) return;
  notePeak(userCount);
  userCount -= before.size() - left.size();
  if (left.isEmpty()) visits.delete(userId);
  else visits.set(userId, left);
  for (const observer of departureObservers) observer(server);
}

export function presentUsers(): number[] {
  return [...visits].map(([userId]) => userId);
}

export function visitsOf(userId: number): Visit[] {
  return visits.get(userId) ?? [];
}

/** The user's stay on the server that `side` is, or is a client of. Without one, the latest. */
export function visitOf(userId: number, side?: Side): Visit | undefined {
  return visitsOf(userId)
    .filter((visit) => !side || visit.server.server === side.server)
    .pop();
}

export function serverCount(): number {
  return math.max(1, servers.size());
}

export function concurrentUsers(): number {
  return userCount;
}

const PEAK_SECONDS = 8 * 24 * 3600;

function notePeak(users: number): void {
  const time = gameTime();
  if (users >= peak.users || time - peak.time > PEAK_SECONDS) peak = { users, time };
}

/** The most users at once in the last eight days. */
export function peakUsers(): number {
  notePeak(userCount);
  return peak.users;
}

export function forgetPeak(): void {
  peak = { users: userCount, time: gameTime() };
}

/** The spec's own world is a place that was never published. */
export function placeIdOf(side: Side): number {
  return side.server?.placeId ?? 0;
}
