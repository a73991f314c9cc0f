import { misuse } from "../../../shared/misuse";

/** A client's only message, and the first value of each of the server's. It holds the version. */
export const PROTOCOL = "depot/1";

/** The second value of a server's message. After `closed` a client asks again, for the next server. */
export type MessageKind = "snapshot" | "patch" | "closed";

export function checkRemote(caller: string, remote: unknown): void {
  if (typeIs(remote, "Instance") && remote.IsA("RemoteEvent")) return;
  const found = typeIs(remote, "Instance") ? remote.ClassName : typeOf(remote);
  misuse(`${caller}: expected a RemoteEvent, got ${found}`);
}
