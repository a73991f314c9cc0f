import { checkFunction } from "../../../shared/check-type";
import { misuse } from "../../../shared/misuse";
import { getOwner, onCleanup } from "../../../signals/src";
import { spawnHandler, withOwner } from "../elements/context";
import { IS_SERVER, linkOf } from "./remotes";

type DataOf<Name> = Name extends keyof BridgeEventMap ? BridgeEventMap[Name] : unknown;

export type EventCallers<Data> = [
  /** To the server, or from it to one player. */
  send: (data: Data, player?: Player) => void,
  /** From the server to every player. */
  broadcast: (data: Data) => void,
];

/** Hears an event from the other side for as long as the owner lives, and gives its senders. */
export function useEvent<Name extends string>(
  name: Name,
  handler?: (data: DataOf<Name>, player: Player) => void,
): EventCallers<DataOf<Name>> {
  const { whenReady, send, listen } = linkOf("Event", name);
  if (handler !== undefined) {
    checkFunction("useEvent", "the handler", handler);
    withOwner("useEvent", () => {
      const owner = getOwner()!;
      onCleanup(
        listen((player, data) => spawnHandler(owner, () => handler(data as DataOf<Name>, player))),
      );
    });
  }
  return [
    (data, player) => send(player, data),
    (data) => {
      if (!IS_SERVER) misuse(`useEvent: only the server can broadcast "${name}". Send it there`);
      whenReady((remote) => remote.FireAllClients(data));
    },
  ];
}
