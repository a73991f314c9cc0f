import type { Profile } from "./profile";

export interface Round {
  index: number;
  isRunning: boolean;
  secondsLeft: number;
}

export interface Score {
  name: string;
  score: number;
}

export type Storage = "loading" | "saved" | "unsaved" | "retrying";

/** The part of the server's state that one player is sent. */
export interface View {
  round: Round;
  /** The best first. */
  scores: Score[];
  storage: Storage;
  /** The player's own, once it has loaded. */
  profile?: Profile;
}

export const EMPTY_VIEW: View = {
  round: { index: 0, isRunning: false, secondsLeft: 0 },
  scores: [],
  storage: "loading",
};
