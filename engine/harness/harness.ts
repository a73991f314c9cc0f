// `require("@studless/harness")`: what a test can do to the world, and a game cannot.
import type { PlayerOptions, UiHarness, WorldHarness } from "../../types/harness";
import { importModule } from "../host";
import { CLOSING_SECONDS, runClosers } from "../side/scripts/closers";
import { handleOf, nodeBehind } from "../side/tree/handle";
import { isA, type Node } from "../side/tree/node";
import { framesIn } from "../kernel/clock";
import { advanceFrames } from "../kernel/frames";
import { runDeferred } from "../kernel/threads";
import { chooseSide } from "../side/tree/role";
import { signalBehind } from "../values/signal-handles";
import { fire, setSignalsDeferred } from "../kernel/signal";
import { badArgument, fail } from "../kernel/errors";
import { variadicAfter } from "../kernel/varargs";
import { checkAmount, checkOptions } from "./checks";
import { restoreStubs, stub } from "./side/stubs";

const sessions = () =>
  importModule<typeof import("../side/api/players/sessions")>("side/api/players/sessions");

const PLAYER_OPTIONS = [
  ["name", "string"],
  ["userId", "number"],
  ["displayName", "string"],
  ["isLocal", "boolean"],
] satisfies [keyof PlayerOptions, string][];

function checkChoice<Choice extends string>(value: Choice, choices: Choice[], callee: string) {
  if (choices.includes(value)) return value;
  fail(`invalid argument #1 to '${callee}' (one of ${choices.join(", ")} expected, got ${value})`);
}

function checkPlayer(value: unknown, callee: string): Node {
  const node = nodeBehind(value);
  return node && isA(node, "Player") ? node : badArgument(1, callee, "Player", value);
}

function checkPlayerOptions(options: unknown): PlayerOptions {
  if (typeIs(options, "string")) return { name: options };
  if (!typeIs(options, "table")) badArgument(1, "addPlayer", "string or table", options);
  checkOptions(options, PLAYER_OPTIONS, "addPlayer");
  return options;
}

function closeServer(reason: unknown = Enum.CloseReason.ServerEmpty): boolean {
  if (!typeIs(reason, "EnumItem") || reason.EnumType !== Enum.CloseReason) {
    badArgument(1, "closeServer", "Enum.CloseReason", reason);
  }
  const threads = runClosers(reason as Enum.CloseReason);
  const areDone = () => threads.every((thread) => coroutine.status(thread) === "dead");
  for (let left = framesIn(CLOSING_SECONDS); left > 0 && !areDone(); left--) advanceFrames(1);
  return areDone();
}

export const harness: WorldHarness = {
  advance: (seconds) =>
    advanceFrames(checkAmount(seconds, "advance") === 0 ? 0 : framesIn(seconds)),
  advanceFrames: (count) => advanceFrames(math.floor(checkAmount(count ?? 1, "advanceFrames"))),
  flush: runDeferred,

  addPlayer: (options) => handleOf(sessions().join(checkPlayerOptions(options ?? {}))) as Player,
  removePlayer: (player) =>
    sessions().leave(checkPlayer(player, "removePlayer"), Enum.PlayerExitReason.Unknown),
  setLocalPlayer: (player) =>
    sessions().setLocalPlayer(player ? checkPlayer(player, "setLocalPlayer") : undefined),
  closeServer,

  stub,
  restoreStubs,
  fire: variadicAfter((signal: unknown, args) =>
    fire(signalBehind(signal) ?? badArgument(1, "fire", "RBXScriptSignal", signal), args),
  ),

  setSide: (side) => chooseSide(checkChoice(side, ["server", "client", "both"], "setSide")),
  setSignalBehavior: (behavior) => {
    const name = typeIs(behavior, "EnumItem") ? behavior.Name : behavior;
    const chosen = checkChoice(name, ["Immediate", "Deferred"], "setSignalBehavior");
    setSignalsDeferred(chosen === "Deferred");
  },
};

// Data stores and the UI half load when a test first names a part of them.
setmetatable(harness, {
  __index: (_, name) =>
    name === "dataStores"
      ? importModule<typeof import("./data-stores")>("harness/data-stores").dataStores
      : importModule<typeof import("./side/ui/ui")>("harness/side/ui/ui").ui[
          name as keyof UiHarness
        ],
});
