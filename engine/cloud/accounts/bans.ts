import { unixTime } from "../../kernel/clock";
import { stateOf } from "../backend";
import { accounts } from "./users";

export interface BanAction {
  isBan: boolean;
  /** Absent where it covers the whole game. */
  placeId: number | undefined;
  /** Unix seconds. */
  start: number;
  /** Seconds, or -1 for ever. */
  duration: number;
  displayReason: string;
  privateReason: string;
}

/** By user, newest first. */
const histories = stateOf<number, BanAction[]>(accounts);

export function banHistoryOf(userId: number): BanAction[] {
  return histories.get(userId) ?? [];
}

export function addBanAction(userId: number, action: BanAction): void {
  histories.set(userId, [action, ...banHistoryOf(userId)]);
}

/** The ban that keeps a user out of a place. Lifting one of a place leaves one of the game. */
export function activeBan(userId: number, placeId: number): BanAction | undefined {
  const activeIn = (scope: number | undefined) => {
    const latest = banHistoryOf(userId).find((action) => action.placeId === scope);
    if (!latest?.isBan) return undefined;
    return latest.duration < 0 || latest.start + latest.duration > unixTime() ? latest : undefined;
  };
  return activeIn(undefined) ?? activeIn(placeId);
}
