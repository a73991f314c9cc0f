// TLS on loopback, with a certificate that is made for the test.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo, Server } from "node:net";
import { onTestFinished } from "vitest";
import { sandbox } from "./sandbox";

export const HAS_OPENSSL = spawnSync("openssl", ["version"]).status === 0;

/** It signs itself, and is good for the name `localhost` alone. */
export function makeCertificate() {
  const folder = sandbox();
  const making =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert";
  const name = "-subj /CN=localhost -addext subjectAltName=DNS:localhost";
  spawnSync("openssl", `${making} ${name}`.split(" "), { cwd: folder.path(".") });
  return { key: folder.read("key"), cert: folder.read("cert"), file: folder.path("cert") };
}

/** Resolves to its port. It stops listening when the test ends. */
export async function listenForTest(server: Server): Promise<number> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return (server.address() as AddressInfo).port;
}

/** Ends TLS in front of `origin`, as nginx would. Resolves to its own origin. */
export async function startTlsProxy(origin: string): Promise<string> {
  const proxy = createServer(makeCertificate(), (asked, answer) => {
    const headers = {
      ...asked.headers,
      host: new URL(origin).host,
      "x-forwarded-host": asked.headers.host,
      "x-forwarded-proto": "https",
      "x-forwarded-for": asked.socket.remoteAddress,
    };
    const passed = request(origin + asked.url, { method: asked.method, headers }, (response) =>
      response.pipe(answer.writeHead(response.statusCode!, response.headers)),
    );
    asked.pipe(passed.on("error", () => answer.destroy()));
  });
  return `https://127.0.0.1:${await listenForTest(proxy)}`;
}
