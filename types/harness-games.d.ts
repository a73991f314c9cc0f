// The part of the harness that plays whole games: servers, and the clients that join them.
import type { PlayerOptions, WorldHarness } from "./harness";
import type { PlayerServices } from "./harness-services";
import type { UiHarness } from "./harness-ui";

/** The globals of one side. Those of the spec itself belong to the spec's own world. */
export interface SideGlobals {
  game: DataModel;
  workspace: Workspace;
  Instance: InstanceConstructor;
  require: (module: ModuleScript | string) => unknown;
  task: typeof task;
  _G: Record<string, unknown>;
  shared: Record<string, unknown>;
}

export interface Machine extends Pick<WorldHarness, "stub" | "fire"> {
  /** It can still be read when the side has ended. */
  readonly game: DataModel;
  /** Runs on this side, passing frames until it returns. */
  run: <Result>(body: (globals: SideGlobals) => Result) => Result;
}

export interface ServerOptions {
  placeId?: number;
  /** Makes `RunService:IsStudio()` true. */
  studio?: boolean;
  /** Makes it a reserved server. */
  privateServerId?: string;
  /** What modules return on the server and its clients, by paths such as `ReplicatedStorage.Prices`. */
  mocks?: Record<string, unknown>;
}

export interface Server extends Machine {
  /** Returns once the client has loaded, and has its character if the game gives one. */
  join: (player?: string | Omit<PlayerOptions, "isLocal">) => Client;
  /** Players leave, and what `BindToClose` bound runs. Says whether it finished within 30 seconds. */
  close: (reason?: Enum.CloseReason) => boolean;
  /** Ends the server and its clients at once. Nothing more runs. */
  crash: () => void;
}

/** `latency` is in seconds, one way. `loss` is the share of unreliable events that are lost. */
export type NetworkState = "down" | { latency?: number; loss?: number };

export interface Client extends Machine, UiHarness, PlayerServices {
  /** A teleport changes it, and `game` and `player`. */
  readonly server: Server;
  /** As the server sees it. */
  readonly player: Player;
  /** Quits the game, and returns once the server has heard. */
  leave: () => void;
  setNetwork: (state: NetworkState) => void;
  /** Goes round what is in the way. Returns at the point, or once the character touches the part. */
  walkTo: (target: Vector3 | BasePart) => void;
  /** Returns once the character has left the ground. */
  jump: () => void;
  equip: (tool: Tool) => void;
  /** Holds a prompt down, or clicks a detector. It fails where a player could not. */
  trigger: (target: ProximityPrompt | ClickDetector) => void;
}

export interface GameHarness {
  /** Call it again for another server of the same game. */
  startServer: (options?: ServerOptions) => Server;
  /** Those that are running, with the ones that teleports started. */
  servers: () => Server[];
}
