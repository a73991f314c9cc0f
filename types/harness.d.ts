// The type of `require("@studless/harness")`, for roblox-ts projects.
import type { ExploreHarness } from "./harness-explore";
import type { GameHarness } from "./harness-games";
import type { PlayerServices, ServicesHarness } from "./harness-services";
import type { UiHarness } from "./harness-ui";

export type * from "./harness-accounts";
export type * from "./harness-data-stores";
export type * from "./harness-explore";
export type * from "./harness-games";
export type * from "./harness-purchases";
export type * from "./harness-services";
export type * from "./harness-ui";

export type Side = "server" | "client" | "both";

export interface PlayerOptions {
  /** By default `Player` and the user's id. */
  name?: string;
  /** By default the next free one, from 1. */
  userId?: number;
  displayName?: string;
  /** By default, a player is the local one if there is none yet. */
  isLocal?: boolean;
}

/** A function that takes the instance first, or for a property also a plain value. */
export type Replacement<Owner, Member> = Member extends (...args: infer Args) => infer Result
  ? (instance: Owner, ...args: Args) => Result
  : Member | ((instance: Owner) => Member);

type InstanceOf<Target> = Target extends keyof Instances ? Instances[Target] : Target;

/** An animation or a sound. Times are in seconds, by name. */
export interface MediaDescription {
  length: number;
  markers?: Record<string, number>;
  keyframes?: Record<string, number>;
}

export interface WorldHarness {
  /** Runs the frames of this many seconds, without yielding. */
  advance: (seconds: number) => void;
  /** Runs this many frames of 1/60 s, by default one, without yielding. */
  advanceFrames: (count?: number) => void;
  /** Runs deferred threads and signal handlers. No time passes. */
  flush: () => void;

  /** Makes a player join. The character loads in the next frame. */
  addPlayer: (options?: string | PlayerOptions) => Player;
  removePlayer: (player: Player) => void;
  /** Chooses `Players.LocalPlayer`, whose client sends and hears remotes. */
  setLocalPlayer: (player: Player | undefined) => void;
  /** Runs what `BindToClose` bound, for up to 30 seconds. Says whether all of it finished. */
  closeServer: (reason?: Enum.CloseReason) => boolean;

  /** Describes an animation or a sound, for the rest of the file. Any other lasts a second. */
  setMedia: (id: string | number, description: MediaDescription) => void;

  /** Replaces a method or property of one instance or a whole class. Returns what undoes that. */
  stub: <Target extends Instance | keyof Instances, Key extends keyof InstanceOf<Target>>(
    target: Target,
    member: Key,
    replacement: Replacement<InstanceOf<Target>, InstanceOf<Target>[Key]>,
  ) => () => void;
  restoreStubs: () => void;
  /**
   * Keeps uncaught errors, or those that contain `text`, from failing this test. Outside a test it
   * holds for the rest of the file.
   */
  allowErrors: (text?: string) => void;
  /** Fires an event that nothing here would cause, such as `Touched`. */
  fire: <Listener extends Callback>(
    signal: RBXScriptSignal<Listener>,
    ...args: Parameters<Listener>
  ) => void;

  /** Chooses what `RunService:IsServer` and `IsClient` say, and which calls are allowed. */
  setSide: (side: Side) => void;
  /** Overrides `Workspace.SignalBehavior`. */
  setSignalBehavior: (behavior: "Immediate" | "Deferred" | Enum.SignalBehavior) => void;
}

export interface Harness
  extends WorldHarness, UiHarness, GameHarness, ExploreHarness, ServicesHarness, PlayerServices {}
