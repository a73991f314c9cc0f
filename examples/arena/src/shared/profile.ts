import { FIELD_OF_VIEW } from "./rules";

export interface Settings {
  fieldOfView: number;
  sparks: boolean;
  leaderboard: boolean;
}

/** What is saved for a player. */
export interface Profile {
  version: 1;
  coins: number;
  boots: number;
  settings: Settings;
}

export const NEW_PROFILE: Profile = {
  version: 1,
  coins: 0,
  boots: 0,
  settings: { fieldOfView: 70, sparks: true, leaderboard: true },
};

/** A client can send anything, so this copies the known fields, and only if all are sound. */
export function parseSettings(sent: unknown): Settings | undefined {
  if (!typeIs(sent, "table")) return undefined;
  const { fieldOfView, sparks, leaderboard } = sent as Record<string, unknown>;
  if (!typeIs(fieldOfView, "number")) return undefined;
  if (!typeIs(sparks, "boolean") || !typeIs(leaderboard, "boolean")) return undefined;
  const isInRange = fieldOfView >= FIELD_OF_VIEW.min && fieldOfView <= FIELD_OF_VIEW.max;
  return isInRange ? { fieldOfView, sparks, leaderboard } : undefined;
}
