import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Ranking } from "../../registry/src/search/ranking";
import {
  createStorage,
  operate,
  type Server,
  startServer,
  type TestStorage,
} from "../support/registry-server";

let storage: TestStorage, server: Server, token: string;

async function publish(id: string, description?: string, to = server) {
  expect((await to.publish(token, id, { fields: { description } })).status).toBe(200);
}

async function search(query: string) {
  const answer = await server.call("GET", `/v1/package-search/?query=${encodeURIComponent(query)}`);
  return (await answer.json()) as { scope: string; name: string; versions: string[] }[];
}

const names = async (query: string) =>
  (await search(query)).map(({ scope, name }) => `${scope}/${name}`);

beforeAll(async () => {
  storage = await createStorage();
  token = await operate(storage, "token", "lead");
  const first = await startServer(storage);
  await publish("acme/events@1.0.0", "A Signal for the café, 信号库", first);
  await publish("acme/relay@1.0.0", "Signalling between servers", first);
  await publish("acme/saves@1.0.0", "ProfileService for each entity", first);
  for (const name of [
    "acme/mockdatastore",
    "signal/core",
    "acme/good-signal",
    "acme/signals",
    "acme/signal",
    "zed/signal",
  ])
    await publish(`${name}@1.0.0`, undefined, first);
  await (await first.call("GET", "/v1/package-contents/zed/signal/1.0.0")).arrayBuffer();
  await first.stop();
  server = await startServer(storage);
});

afterAll(async () => {
  await server.stop();
  await storage.remove();
});

test("ranks names before scopes before descriptions, and breaks ties by downloads", async () => {
  expect(await names("Signal")).toEqual([
    "zed/signal",
    "acme/signal",
    "acme/signals",
    "acme/good-signal",
    "signal/core",
    "acme/events",
    "acme/relay",
  ]);
});

test.each([
  ["acme/signal", "acme/signal"],
  ["GoodSignal", "acme/good-signal"],
  ["cafe signal", "acme/events"],
  ["信号", "acme/events"],
  ["acme/signal@1.0.0", "acme/signal"],
  ['Signal = "acme/signal@=1.0.0"', "acme/signal"],
  ["relay@^1", "acme/relay"],
  ["relays", "acme/relay"],
  ["zed/signals", "zed/signal"],
  ["entities", "acme/saves"],
  ["profile service", "acme/saves"],
  ["profileservice", "acme/saves"],
  ["data store", "acme/mockdatastore"],
  ["BetweenServers", "acme/relay"],
  ["signal nothing", undefined],
  ["%\0'", undefined],
])("the best for %j is %s", async (query, best) => {
  expect((await names(query))[0]).toBe(best);
});

test("follows another replica's publishes and yanks, with the current version last", async () => {
  const other = await startServer(storage);
  try {
    await publish("acme/pool@1.9.0", "Puddles", other);
    expect(await names("puddles")).toEqual(["acme/pool"]);
    for (const version of ["1.10.0", "2.0.0-rc.1"])
      await publish(`acme/pool@${version}`, "Lakes", other);
    expect(await names("puddles")).toEqual([]);
    expect(await search("lakes")).toEqual([
      {
        scope: "acme",
        name: "pool",
        description: "Lakes",
        versions: ["2.0.0-rc.1", "1.9.0", "1.10.0"],
      },
    ]);
    for (const version of ["1.9.0", "1.10.0", "2.0.0-rc.1"])
      await other.call("PUT", `/v1/yanked/acme/pool/${version}`, { token });
    expect((await search("pool"))[0]?.versions).toEqual(["1.10.0"]);
  } finally {
    await other.stop();
  }
});

test("finds what a scan of every package finds, and a limit keeps the best", () => {
  const word = fc.stringMatching(/^[abc]{1,4}$/);
  const words = fc.array(word, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(words, { minLength: 150, maxLength: 300 }), words, (texts, query) => {
      const ranking = new Ranking();
      texts.forEach((text, at) =>
        ranking.put({ name: `x/p${at}`, description: text.join(" "), downloads: -at }),
      );
      const scanned = texts.flatMap((text, at) => {
        const has = (part: string) => text.some((each) => each.startsWith(part));
        return query.every(has) || has(query.join("")) ? `x/p${at}` : [];
      });
      const found = ranking.find(query.join(" "), 1000);
      expect(found.map(({ name }) => name).sort()).toEqual(scanned.sort());
      expect(ranking.find(query.join(" "), 5)).toEqual(found.slice(0, 5));
    }),
    { seed: 1, numRuns: 40 },
  );
});
