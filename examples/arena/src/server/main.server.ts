import { replicate } from "@studless/depot";
import { parseSettings } from "../shared/profile";
import { remotes } from "../shared/remotes";
import { startCoins } from "./coins";
import { startProfiles } from "./profiles";
import { startRounds } from "./rounds";
import { createArena, viewOf } from "./state";
import { startTarget } from "./target";

const arena = createArena();

replicate(arena, remotes.state, { filter: viewOf });
startProfiles(arena);
startCoins(arena);
startTarget(arena);
startRounds(arena);

remotes.buyBoots.OnServerEvent.Connect((player) => arena.dispatch("buyBoots", player.UserId));
remotes.configure.OnServerEvent.Connect((player, sent) => {
  const settings = parseSettings(sent);
  if (settings) arena.dispatch("configure", player.UserId, settings);
});
