// Multiplayer tests that were written for Studio. The spec's own world starts them, as a plugin does.
import { studio } from "../../../cloud/studio";
import { thisSide } from "../../../host";
import { fail } from "../../../kernel/errors";
import { suspend, wake } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";
import type { Behaviour } from "../../tree/behaviour";
import { isLive } from "../../tree/role";
import { startingAs } from "../../tree/views";
import { after } from "../../tree/work";
import { integerArgument } from "../cloud/arguments";
import { copyData } from "../teleports/options";

const MAX_PLAYERS = 8;

const isInTest = (kind: "server" | "client") => thisSide.kind === kind && thisSide.server!.isStudio;

function requireTest(kind: "server" | "client", method: string): void {
  if (!isInTest(kind)) fail(`${method} can only be called by a ${kind} of a Studio test session`);
}

function playerCount(value: unknown): number {
  const count = integerArgument(value, 1);
  return count >= 1 && count <= MAX_PLAYERS
    ? count
    : fail(`numPlayers must be from 1 to ${MAX_PLAYERS}`);
}

function execute(players: number, args: unknown): unknown {
  if (isLive) fail("A test session can only be started by a plugin, and not from a running game");
  const thread = coroutine.running();
  studio
    .sessions()
    .start(players, copyData(args), (result) => after(0, () => wake(thread, pack(result))));
  return suspend()[0];
}

export const behaviours: Record<string, Behaviour> = {
  StudioTestService: {
    properties: startingAs({ EditModeActive: !isLive }),
    methods: {
      ExecuteMultiplayerTestAsync: (_, players, args) => execute(playerCount(players), args),
      ExecutePlayModeAsync: (_, args) => execute(1, args),
      ExecuteRunModeAsync: (_, args) => execute(0, args),
      GetTestArgs: () => (isLive ? copyData(studio.sessions().argsOf(thisSide)) : undefined),
      AddPlayers: (_, players) => {
        requireTest("server", "AddPlayers");
        studio.sessions().addPlayers(thisSide, playerCount(players));
      },
      EndTest: (_, result) => {
        requireTest("server", "EndTest");
        studio.sessions().finish(thisSide, copyData(result));
      },
      CanLeaveTest: () => isInTest("client"),
      LeaveTest: () => {
        requireTest("client", "LeaveTest");
        studio.sessions().leave(thisSide);
      },
    },
  },
};
