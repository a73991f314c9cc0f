// The job of `studless play`.
import type { PlayEvent, PlayJob } from "../../types/play";
import { games } from "../harness/games";
import { fetchData, load } from "../host";
import { framesIn } from "../kernel/clock";
import { notEmulatedObservers } from "../kernel/errors";
import { emitEvent } from "../kernel/events";
import { advanceFrames } from "../kernel/frames";
import { endlessWaits } from "../kernel/waits";
import { fullNameOf } from "../side/tree/node";
import { nodeFor } from "../side/tree/place";
import { renewLimits } from "./supervise";

/** A live server runs for a moment before its first player arrives. */
const SECONDS_BEFORE_PLAYERS = 1;

/** A Script that is disabled, or lies in storage, would otherwise fail only when a game gets to it. */
function checkSyntax(): void {
  for (const record of fetchData("scripts")) {
    if (record.chunk === undefined) continue;
    const [, text] = load(record.chunk, fullNameOf(nodeFor(record)), {});
    const side = record.class === "LocalScript" ? "Client" : "Server";
    if (text !== undefined) emitEvent<PlayEvent>({ kind: "syntax-error", side, text });
  }
}

export function drive({ players, seconds, timeout }: PlayJob): void {
  const pass = (total: number) => {
    for (let left = total; left > 0; left--) {
      renewLimits(timeout);
      advanceFrames(framesIn(math.min(left, 1)));
    }
  };
  notEmulatedObservers.push((member) => emitEvent<PlayEvent>({ kind: "not-emulated", member }));
  renewLimits(timeout);
  const server = games.startServer();
  if (players > 0) pass(SECONDS_BEFORE_PLAYERS);
  for (const _ of $range(1, players)) {
    renewLimits(timeout);
    server.join();
  }
  pass(seconds);

  for (const { owner, call, stack } of endlessWaits()) {
    emitEvent<PlayEvent>({ kind: "endless-wait", side: owner.side.name, call, stack });
  }
  renewLimits(timeout);
  if (!server.close()) emitEvent<PlayEvent>({ kind: "slow-close", side: "Server" });
  checkSyntax();
}
