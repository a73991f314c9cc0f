// An entry of its own: `@studless/solid/out/profile-store`. It needs @rbxts/profile-store.
import ProfileStore from "@rbxts/profile-store";
import { checkType } from "../../shared/check-type";
import { misuse } from "../../shared/misuse";
import { createMutable, createSignal, onCleanup, type Signal } from "../../signals/src";
import { withOwner } from "./elements/context";

const Players = game.GetService("Players");

const STORE_NAME = "PlayerData";

/** One profile, shared by all who ask for its key: ProfileStore refuses to load it twice. */
interface Session {
  readonly data: Signal<object | undefined>;
  readonly player?: Player;
  profile?: ProfileStore.Profile<object>;
  departure?: RBXScriptConnection;
  users: number;
}

const sessions = new Map<string, Session>();

function close(key: string, session: Session): void {
  if (sessions.get(key) !== session) return;
  sessions.delete(key);
  session.departure?.Disconnect();
  // Readers go first, so that what they write as they are cleaned up is saved.
  const [ok, problem] = pcall(() => session.data(undefined));
  session.profile?.EndSession();
  if (!ok) error(problem, 0);
}

function load(key: string, session: Session, defaults: object, erases: boolean): void {
  const isClosed = () => sessions.get(key) !== session;
  const store = ProfileStore.New(STORE_NAME, defaults);
  const profile = store.StartSessionAsync(key, { Cancel: isClosed }) as Session["profile"];
  if (!profile) return close(key, session);
  if (isClosed()) return profile.EndSession();
  session.profile = profile;
  if (session.player) profile.AddUserId(session.player.UserId);
  if (erases) profile.Data = {};
  profile.Reconcile();
  profile.OnSessionEnd.Connect(() => close(key, session));
  session.data(createMutable(profile.Data));
}

function open(key: string, player: Player | undefined, defaults: object, erases: boolean): Session {
  const session: Session = { data: createSignal<object>(), player, users: 0 };
  if (player && !player.Parent) return session;
  sessions.set(key, session);
  session.departure = Players.PlayerRemoving.Connect((leaver) => {
    // Deferred, so that the game's own handlers of the departure can still write.
    if (leaver === player) task.defer(close, key, session);
  });
  task.defer(load, key, session, defaults, erases);
  return session;
}

/**
 * A player's saved data, or without one the server's, as a mutable. It is undefined until it has
 * loaded, and again once its session has ended: with the last owner, or when the player leaves.
 */
export function useStore<T extends object>(
  defaults = {} as T,
  uniqueKey = "",
  player?: Player,
  eraseAtInit = false,
): () => T | undefined {
  if (!game.GetService("RunService").IsServer()) misuse("useStore: this runs on the server");
  checkType("useStore", "the defaults", defaults, "table");
  const key = `player_${player?.UserId ?? "server"}_${uniqueKey}`;
  return withOwner("useStore", () => {
    const session = sessions.get(key) ?? open(key, player, defaults, eraseAtInit);
    session.users += 1;
    // Deferred, so that an owner which runs again keeps its session.
    onCleanup(() => {
      session.users -= 1;
      task.defer(() => session.users === 0 && close(key, session));
    });
    return session.data.accessor as () => T | undefined;
  });
}
