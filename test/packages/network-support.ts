// TLS, proxies and SSH, each on loopback and for one test.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import ssh2 from "ssh2";
import { onTestFinished } from "vitest";
import { sandbox } from "../support/sandbox";

export const has = (program: string) => !spawnSync(program, ["--no-such-flag"]).error;

/** No proxy and no authority of the machine's reaches the command. */
export const PLAIN_NETWORK = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /proxy|ssl_c|ca_certs|ca_bundle/i.test(name))
    .map((name) => [name, undefined]),
);

async function listen(server: Server): Promise<number> {
  const sockets: Socket[] = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return (server.address() as AddressInfo).port;
}

function join(socket: NodeJS.ReadWriteStream, port: number): void {
  const onward = connect(port, "127.0.0.1").on("error", () => {});
  socket
    .on("error", () => {})
    .pipe(onward)
    .pipe(socket);
}

/** Puts HTTPS in front of a server, with a certificate that nobody trusts yet. */
export async function behindTls(address: string) {
  const { path } = sandbox();
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test";
  const files = ["-keyout", path("key.pem"), "-out", path("cert.pem")];
  const names = ["-addext", "subjectAltName=IP:127.0.0.1"];
  execFileSync("openssl", [...request.split(" "), ...names, ...files], { stdio: "pipe" });
  const keys = { key: readFileSync(path("key.pem")), cert: readFileSync(path("cert.pem")) };
  const port = await listen(
    createTlsServer(keys, (socket) => join(socket, Number(new URL(address).port))),
  );
  return { origin: `https://127.0.0.1:${port}`, certificate: path("cert.pem") };
}

/** An HTTP proxy that tunnels, and records the credentials of each tunnel. */
export async function tunnelProxy() {
  const tunnels: string[] = [];
  const server = createHttpServer().on("connect", ({ url, headers }, socket) => {
    tunnels.push(atob(headers["proxy-authorization"]?.replace("Basic ", "") ?? ""));
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    join(socket, Number(url!.split(":")[1]));
  });
  return { host: `127.0.0.1:${await listen(server)}`, tunnels };
}

/** A SOCKS 5 proxy that asks for no password. */
export async function socksProxy() {
  const tunnels: string[] = [];
  const server = createServer((socket) =>
    socket.once("data", () => {
      socket.write(Buffer.from([5, 0]));
      socket.once("data", (request) => {
        tunnels.push("");
        socket.write(Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0]));
        join(socket, request.readUInt16BE(request.length - 2));
      });
    }),
  );
  return { host: `127.0.0.1:${await listen(server)}`, tunnels };
}

/** An SSH server that runs `git upload-pack` for one key, and the `ssh` commands that reach it. */
export async function sshServer() {
  const { Server: SshServer, utils } = ssh2;
  const box = sandbox();
  const [host, user] = ["host", "user"].map((name) => {
    execFileSync("ssh-keygen", ["-q", "-t", "ecdsa", "-N", "", "-f", box.path(name)]);
    return { secret: box.read(name), shown: box.read(`${name}.pub`) };
  });
  const allowed = utils.parseKey(user!.shown);
  const ssh = new SshServer({ hostKeys: [host!.secret] }, (client) => {
    client.on("error", () => {});
    client.on("authentication", (attempt) => {
      const { method, key, signature, blob, hashAlgo } = attempt;
      const isKnown = method === "publickey" && key.data.equals(allowed.getPublicSSH());
      if (isKnown && (!signature || allowed.verify(blob, signature, hashAlgo) === true))
        attempt.accept();
      else attempt.reject(["publickey"]);
    });
    client.on("session", (accept) =>
      accept().on("exec", (start, _, { command }) => {
        const channel = start();
        const git = spawn("git", ["upload-pack", /'(.*)'/.exec(command)![1]!]);
        channel.pipe(git.stdin.on("error", () => {}));
        git.stdout.pipe(channel, { end: false });
        git.on("close", (code) => (channel.exit(code), channel.end()));
      }),
    );
  });
  const port = await listen(createServer((socket) => ssh.injectSocket(socket)));
  box.write({ known_hosts: `[127.0.0.1]:${port} ${host!.shown}`, nobody: "" });
  const command = (key: string, hosts: string) =>
    `ssh -F none -o IdentitiesOnly=yes -o IdentityAgent=none -i "${box.path(key)}" -o UserKnownHostsFile="${box.path(hosts)}"`;
  return {
    origin: `ssh://git@127.0.0.1:${port}`,
    trusted: command("user", "known_hosts"),
    wrongKey: command("host", "known_hosts"),
    unknownHost: command("user", "nobody"),
  };
}
