// Who may read is never left to a default, once other machines can connect.
import { BlockList, isIPv6 } from "node:net";
import { usageError } from "../errors";
import type { Settings } from "../registry";

interface Audience extends Pick<Settings, "private" | "openSignup"> {
  host: string;
  public?: boolean | undefined;
}

function isLoopback(host: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet("127.0.0.0", 8);
  loopback.addAddress("::1", "ipv6");
  return host === "localhost" || loopback.check(host, isIPv6(host) ? "ipv6" : "ipv4");
}

export function checkAudience(audience: Audience): void {
  if (audience.private && audience.public) throw usageError("public-and-private");
  if (audience.private && audience.openSignup) throw usageError("private-with-signup");
  if (!audience.private && !audience.public && !isLoopback(audience.host))
    throw usageError("no-audience", audience.host);
}
