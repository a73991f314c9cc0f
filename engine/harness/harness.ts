// `require("@studless/harness")`: what a test can do to the world, and a game cannot.
import type {
  ExploreHarness,
  GameHarness,
  PlayerServices,
  Side,
  UiHarness,
  WorldHarness,
} from "../../types/harness";
import { importModule } from "../host";
import { OWN_WORLD } from "../kernel/owners";
import { CLOSING_SECONDS, runClosers } from "../side/scripts/closers";
import { handleOf, nodeBehind } from "../side/tree/handle";
import { isA, type Node } from "../side/tree/node";
import { getService } from "../side/tree/place";
import { framesIn } from "../kernel/clock";
import { advanceFrames, advanceUntil } from "../kernel/frames";
import { runDeferred } from "../kernel/threads";
import { chooseSide } from "../side/tree/role";
import { setSignalsDeferred } from "../kernel/signal";
import { badArgument, fail } from "../kernel/errors";
import { allowErrors } from "./allowed-errors";
import { checkAmount, checkCloseReason, checkPlayerOptions } from "./checks";
import { fire } from "./fire";
import { asStep, withSteps } from "./steps";
import { restoreStubs, stub } from "./stubs";

const visits = () =>
  importModule<typeof import("../side/api/players/visits")>("side/api/players/visits");
const sessions = () =>
  importModule<typeof import("../side/api/players/sessions")>("side/api/players/sessions");

function checkChoice<Choice extends string>(value: Choice, choices: Choice[], callee: string) {
  if (choices.includes(value)) return value;
  fail(`invalid argument #1 to '${callee}' (one of ${choices.join(", ")} expected, got ${value})`);
}

function checkPlayer(value: unknown, callee: string): Node {
  const node = nodeBehind(value);
  return node && isA(node, "Player") ? node : badArgument(1, callee, "Player", value);
}

function closeServer(reason: unknown = Enum.CloseReason.ServerEmpty): boolean {
  const threads = runClosers(checkCloseReason(reason, "closeServer"));
  const areDone = () => threads.every((thread) => coroutine.status(thread) === "dead");
  return advanceUntil(areDone, CLOSING_SECONDS);
}

function setSide(side: Side): void {
  chooseSide(checkChoice(side, ["server", "client", "both"], "setSide"));
  for (const name of ["ServerStorage", "ServerScriptService"]) {
    getService(name)!.hidesChildren = side === "client";
  }
}

let games: typeof import("./games") | undefined;
const loadGames = () => (games ??= importModule("harness/games"))!.games;
const explorer = () =>
  importModule<typeof import("./explore/specs")>("harness/explore/specs").methods;
const ui = () => importModule<typeof import("./side/ui/ui")>("harness/side/ui/ui").methods;

export const harness: WorldHarness & GameHarness & ExploreHarness & Pick<UiHarness, "cleanup"> = {
  startServer: (options) => loadGames().startServer(options),
  servers: () => loadGames().servers(),
  explore: (options) => explorer().explore(options),
  replay: (steps, options) => explorer().replay(steps, options),
  cleanup: () => {
    games?.endGames();
    importModule<typeof import("../cloud/backend")>("cloud/backend").clearBackends();
    ui().cleanup();
  },

  advance: (seconds) =>
    advanceFrames(checkAmount(seconds, "advance") === 0 ? 0 : framesIn(seconds)),
  advanceFrames: (count) => advanceFrames(math.floor(checkAmount(count ?? 1, "advanceFrames"))),
  flush: runDeferred,

  addPlayer: (options) =>
    handleOf(sessions().join(checkPlayerOptions(options ?? {}, "addPlayer"))) as Player,
  removePlayer: (player) => visits().dismiss(checkPlayer(player, "removePlayer")),
  setLocalPlayer: (player) =>
    sessions().setLocalPlayer(player ? checkPlayer(player, "setLocalPlayer") : undefined),
  closeServer,
  setMedia: (id, description) =>
    importModule<typeof import("./media")>("harness/media").setMedia(id, description),

  stub,
  restoreStubs,
  allowErrors,
  fire,

  setSide,
  setSignalBehavior: (behavior) => {
    const name = typeIs(behavior, "EnumItem") ? behavior.Name : behavior;
    const chosen = checkChoice(name, ["Immediate", "Deferred"], "setSignalBehavior");
    setSignalsDeferred(chosen === "Deferred");
  },
};

// Services and the UI half load when a test first names a part of them.
setmetatable(withSteps(OWN_WORLD, harness), {
  __index: (_, name) =>
    importModule<typeof import("./services/services")>("harness/services/services").serviceNamed(
      name as string,
    ) ??
    asStep(OWN_WORLD, name as string, ui()[name as keyof UiHarness]) ??
    importModule<typeof import("./side/services")>("harness/side/services").methods[
      name as keyof PlayerServices
    ],
});
