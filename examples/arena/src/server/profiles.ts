import { Session } from "./session";
import type { Arena } from "./state";

const Players = game.GetService("Players");

export function startProfiles(arena: Arena) {
  const store = game.GetService("DataStoreService").GetDataStore("Profiles");
  const sessions = new Map<number, Session>();

  function join(player: Player) {
    // One who returns before their last save has landed goes on with the newer profile.
    const session = sessions.get(player.UserId) ?? new Session(arena, store, player);
    session.isLeaving = false;
    sessions.set(player.UserId, session);
  }

  Players.GetPlayers().forEach(join);
  Players.PlayerAdded.Connect(join);
  Players.PlayerRemoving.Connect((player) => {
    const session = sessions.get(player.UserId);
    if (session) session.isLeaving = true;
  });

  game.GetService("RunService").Heartbeat.Connect(() => {
    for (const [id, session] of sessions) {
      if (!session.step()) sessions.delete(id);
    }
  });

  game.BindToClose(() => {
    for (const [, session] of sessions) session.isLeaving = true;
    while (!sessions.isEmpty()) task.wait();
  });
}
