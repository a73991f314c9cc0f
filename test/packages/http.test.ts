import { expect, onTestFinished, test, vi } from "vitest";
import { request } from "../../src/packages/network/http";
import { serve } from "./sources-support";

test("retries a busy server and a reply that is cut short", async () => {
  let count = 0;
  const url = await serve((_, response) => {
    if (++count === 1) response.writeHead(503).end();
    else if (count > 2) response.end("whole");
    else response.writeHead(200, { "Content-Length": 9 }).write("ha", () => response.destroy());
  });
  expect((await request(url)).body.toString()).toBe("whole");
  expect(count).toBe(3);
});

test("sends an upload once", async () => {
  let count = 0;
  const url = await serve((_, response) => response.writeHead(503).end(String(++count)));
  expect((await request(url, { method: "POST", body: "zip" })).explain()).toBe("HTTP 503: 1");
});

test("an upload follows only a redirect that keeps it", async () => {
  const url = await serve((incoming, response) => {
    if (incoming.url === "/here") incoming.pipe(response);
    else response.writeHead(Number(incoming.url.slice(1)), { Location: "/here" }).end();
  });
  const body = "zip".repeat(4_000_000);
  const upload = (status) => request(`${url}/${status}`, { method: "POST", body });
  expect((await upload(307)).body.length).toBe(body.length);
  await expect(upload(302)).rejects.toMatchObject({ code: "bad-redirect" });
});

test("a token follows a redirect only within its origin", async () => {
  const seen = [];
  const other = await serve(({ headers }, response) => {
    seen.push(headers.authorization);
    response.end();
  });
  const url = await serve(({ url, headers }, response) => {
    seen.push(headers.authorization);
    response.writeHead(302, { Location: url === "/" ? "/moved" : other }).end();
  });
  expect((await request(url, { token: "secret" })).ok).toBe(true);
  expect(seen.splice(0)).toEqual(["Bearer secret", "Bearer secret", undefined]);

  const signedIn = url.replace("//", "//ana:p%40ss@");
  const basic = `Basic ${btoa("ana:p@ss")}`;
  await request(signedIn);
  expect(seen.splice(0)).toEqual([basic, basic, undefined]);
  await request(signedIn, { token: "secret" });
  expect(seen).toEqual(["Bearer secret", "Bearer secret", undefined]);
});

test("a token that the server repeats is not printed", async () => {
  const url = await serve(({ headers }, response) =>
    response.writeHead(401).end(JSON.stringify({ message: `Bad ${headers.authorization}` })),
  );
  expect((await request(url, { token: "secret" })).explain()).toBe("HTTP 401: Bad Bearer ***");
});

test.each([
  ["unreachable", () => {}, { timeoutMs: 20, retries: 0 }],
  ["unreachable", (_, response) => response.write("ha"), { timeoutMs: 200, retries: 0 }],
  ["reply-too-large", (_, response) => response.write("x".repeat(11)), { maxBytes: 10 }],
  ["bad-redirect", (_, response) => response.writeHead(302, { Location: "/" }).end(), {}],
])("gives up with %s", async (code, handler, options) => {
  await expect(request(await serve(handler), options)).rejects.toMatchObject({ code });
});

test("goes through the environment's proxy, except for NO_PROXY", async () => {
  const url = await serve((_, response) => response.end("direct"));
  const proxy = await serve(({ url }, response) => response.end(`proxied ${url}`));
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("http_proxy", proxy).stubEnv("no_proxy", "").stubEnv("NO_PROXY", "");
  expect((await request(url)).body.toString()).toBe(`proxied ${url}/`);
  vi.stubEnv("no_proxy", "127.0.0.1");
  expect((await request(url)).body.toString()).toBe("direct");
});

test("answers more requests than it sends at once", async () => {
  const url = await serve(({ url }, response) => response.end(url));
  const paths = Array.from({ length: 150 }, (_, number) => `/${number}`);
  const replies = await Promise.all(paths.map((path) => request(url + path)));
  expect(replies.map(({ body }) => body.toString())).toEqual(paths);
});
