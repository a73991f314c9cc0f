import { misuse } from "../../../shared/misuse";

export function checkRemote(caller: string, remote: unknown): void {
  if (typeIs(remote, "Instance") && remote.IsA("RemoteEvent")) return;
  const found = typeIs(remote, "Instance") ? remote.ClassName : typeOf(remote);
  misuse(`${caller}: expected a RemoteEvent, got ${found}`);
}
