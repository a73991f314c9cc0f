// How every run ends: faults stop, the players leave, and the servers close.
import type { Machine } from "../../game/machines";
import { beginClosing, crashServer, runningServers } from "../../game/servers";
import { advanceUntil } from "../../kernel/frames";
import { takeCensus } from "./census";
import { runCheck } from "./checks";
import { cure } from "./faults";
import { BOTS, harness, pass, playing, report, type Session } from "./session";
import { announce, leave } from "./steps";
import { reportWaits } from "./waits";

/** Long enough for a Player who has left to be destroyed, and for a wait to count as long. */
const SETTLING_SECONDS = 6;
/** A request that a closing server has only just sent still lands. */
const GRACE_SECONDS = 0.1;

const present = (session: Session) => BOTS.mapFiltered((who) => playing(session, who));

export function dismissBots(session: Session): void {
  const clients = present(session);
  if (clients.size() === 1) announce(session, `${clients[0].user.name} leaves`);
  else if (clients.size() > 1) announce(session, "Everyone leaves");
  clients.forEach(leave);
  pass(session, SETTLING_SECONDS);
}

/** One connection or thread in a place is what any game has. */
function tellCensus(session: Session, side: "server" | "client", machines: Machine[]): void {
  const counts = [...takeCensus(session, machines)]
    .filter(([, { count, isHeld }]) => isHeld || count > 1)
    .map(([place, { count }]): [string, number] => [place, count]);
  session.tell({ kind: "census", side, counts });
}

function closeServers(session: Session): void {
  announce(session, "Every server shuts down");
  const closing = runningServers().map((server) => ({
    server,
    // One that a step closed may still be slowed by that step's faults.
    hasFinished: server.isClosing
      ? undefined
      : beginClosing(server, Enum.CloseReason.DeveloperShutdown),
  }));
  pass(session, GRACE_SECONDS);
  for (const { server, hasFinished } of closing) {
    const seconds = server.entry.CLOSING_SECONDS;
    if (!advanceUntil(hasFinished ?? (() => server.side.hasEnded), seconds) && hasFinished) {
      const text = `What \`BindToClose\` bound was still running after ${seconds} seconds`;
      report(session, "wait", server.side.name, text);
    }
    crashServer(server);
  }
}

export function endRun(session: Session, takesCensus: boolean): void {
  const { checks } = session;
  cure(session);
  pass(session, SETTLING_SECONDS);
  if (checks.always) runCheck(session, () => checks.always!(harness));
  if (session.isOver) return;
  reportWaits(session);
  const clients = present(session).map(({ machine }) => machine);
  if (takesCensus) tellCensus(session, "client", clients);
  dismissBots(session);
  if (takesCensus) tellCensus(session, "server", [...runningServers()]);
  closeServers(session);
  if (checks.finally) runCheck(session, () => checks.finally!(harness));
}
