import { mkdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { isLinked } from "../../src/packages/link/state";
import { withProjectLock } from "../../src/packages/link/transaction";
import { sandbox } from "../support/sandbox";
import { treeOf } from "../support/tree";
import { linkedProject, need, node } from "./link-support";

const place = { shared: "game.ReplicatedStorage.Packages", server: "game.ServerStorage.Server" };
const linkTo = (base: string, name: string) =>
  `return require(${base}["acme_${name}@1.0.0"]["${name}"])\n`;
const failure = (code: string) => expect.objectContaining({ code });

describe("placement", () => {
  test("a package lies in the widest realm that reaches it, with its descendants", () => {
    const game = linkedProject();
    const util = node("util", { shared: { Leaf: node("leaf") }, dev: { Never: node("never") } });
    const needs = {
      dev: { Util: util, Spy: node("spy", { shared: { Util: util } }) },
      server: { Db: node("db", { shared: { Util: util } }) },
    };
    expect(game.link(node("game", needs, { place }))).toEqual({ added: 4, removed: 0 });
    expect(game.tree()).toMatchObject({
      "ServerPackages/Db.lua": linkTo("script.Parent._Index", "db"),
      "ServerPackages/_Index/acme_util@1.0.0/Leaf.lua": linkTo("script.Parent.Parent", "leaf"),
      "ServerPackages/_Index/acme_leaf@1.0.0/leaf/init.lua": 'return "leaf"',
      "DevPackages/Util.lua": linkTo(`${place.server}._Index`, "util"),
      "DevPackages/_Index/acme_spy@1.0.0/Util.lua": linkTo(`${place.server}._Index`, "util"),
    });
    expect(game.fileNames()).toHaveLength(10);

    game.link(node("game", needs, { place }), { production: true });
    expect(Object.keys(game.tree()).filter((path) => !path.includes("/"))).toEqual([
      "ServerPackages",
    ]);
  });

  test("a package in two tables is linked from each, or beside itself without a place", () => {
    const game = linkedProject();
    const util = node("util");
    const needs = { shared: { A: util }, dev: { B: util } };
    game.link(node("game", needs));
    expect(game.read("Packages/B.lua")).toBe(linkTo("script.Parent._Index", "util"));
    game.link(node("game", needs, { place }));
    expect(game.read("DevPackages/B.lua")).toBe(linkTo(`${place.shared}._Index`, "util"));
    expect(game.fileNames()).not.toContain("Packages/B.lua");
  });

  test("a missing place is refused before anything changes", () => {
    const game = linkedProject();
    const util = node("util");
    const root = node("game", {
      shared: { util },
      server: { db: node("db", { shared: { util } }) },
    });
    expect(() => game.link(root)).toThrow(failure("no-place"));
    expect(game.tree()).toEqual({});
  });

  test("server code lies where players can read it only if the manifest says so", () => {
    const game = linkedProject();
    const secret = node("secret", { shared: { Keys: node("keys") } }, { realm: "server" });
    const needs = { shared: { Menu: node("menu", { server: { Secret: secret } }) } };
    expect(() => game.link(node("game", needs))).toThrow(failure("server-package-exposed"));
    expect(() => game.link(node("game", { dev: needs.shared }))).toThrow(
      failure("server-package-exposed"),
    );
    expect(game.tree()).toEqual({});

    game.link(node("game", { dev: { Secret: secret } }));
    expect(game.fileNames()).toContain("DevPackages/_Index/acme_secret@1.0.0/secret/init.lua");
    game.link(node("game", needs, { place: { readableByPlayers: ["acme/secret"] } }));
    expect(game.fileNames()).toContain("Packages/_Index/acme_secret@1.0.0/secret/init.lua");
    game.link(node("game", needs, { place }));
    expect(game.fileNames().filter((path) => /^Packages.*(secret|keys)/.test(path))).toEqual([]);
    expect(game.tree()).toMatchObject({
      "Packages/_Index/acme_menu@1.0.0/Secret.lua": linkTo(`${place.server}._Index`, "secret"),
      "ServerPackages/_Index/acme_keys@1.0.0/keys/init.lua": 'return "keys"',
    });
  });

  test("a dependency on the root links to a copy of it", () => {
    const game = linkedProject();
    const root = node("game");
    need(root, { dev: { Kit: node("kit", { shared: { Game: root } }) } });
    game.link(root);
    expect(game.fileNames()).toEqual([
      "DevPackages/Kit.lua",
      "DevPackages/_Index/acme_game@1.0.0/game/init.lua",
      "DevPackages/_Index/acme_kit@1.0.0/Game.lua",
      "DevPackages/_Index/acme_kit@1.0.0/kit/init.lua",
    ]);
  });

  test.each(["../up", "a\\b", "C:x", "", "a\nb"])("the alias %j names no file", (alias) => {
    const root = node("game", { shared: { A: node("a", { shared: { [alias]: node("b") } }) } });
    expect(() => linkedProject().link(root)).toThrow(failure("unusable-alias"));
  });

  test("aliases that differ only in capitals clash", () => {
    const root = node("game", { shared: { A: node("a"), a: node("b") } });
    expect(() => linkedProject().link(root)).toThrow(failure("alias-clash"));
  });
});

describe("changing a project", () => {
  const INSTALLED = "Packages/_Index/acme_a@1.0.0/a/init.lua";
  const withA = () => node("game", { shared: { A: node("a") } });

  test("only what changed is written", () => {
    const game = linkedProject();
    const b = node("b");
    const root = node("game", { shared: { A: node("a", { shared: { B: b } }) } });
    game.link(root);
    const { ino, ctimeMs } = statSync(game.path(INSTALLED));
    expect(game.link(root)).toEqual({ added: 0, removed: 0 });
    b.contents = { "src/new.lua": "" };
    expect(game.link(root)).toEqual({ added: 1, removed: 0 });
    expect(game.fileNames().filter((path) => path.includes("/b/"))).toEqual([
      "Packages/_Index/acme_b@1.0.0/b/src/new.lua",
    ]);
    expect(statSync(game.path(INSTALLED))).toMatchObject({ ino, ctimeMs });
  });

  test.each([INSTALLED, "Packages/A.lua"])("%s is restored when edited or deleted", (path) => {
    const game = linkedProject();
    game.link(withA());
    const whole = game.tree();
    for (const damage of [() => game.write({ [path]: "edited" }), () => rmSync(game.path(path))]) {
      expect(isLinked(game.root)).toBe(true);
      damage();
      expect(isLinked(game.root)).toBe(false);
      game.link(withA());
      expect(game.tree()).toEqual(whole);
    }
    expect(game.kept()).toEqual({ [path]: "edited" });
    expect(game.warnings).toEqual([expect.stringMatching(/kept in .*\.studless-edits/)]);
  });

  test("edits and added files are kept when their package goes, and touched files are not", () => {
    const game = linkedProject();
    const b = node("b");
    b.contents["init.lua"] = "export type T = nil\nreturn {}";
    game.link(node("game", { shared: { A: node("a"), B: b, C: node("c"), D: node("d") } }));
    const edits = {
      [INSTALLED]: "edited",
      "Packages/_Index/acme_b@1.0.0/b/deep/mine.lua": "added",
      "Packages/B.lua": game
        .read("Packages/B.lua")
        .replace("return", "export type U = nil\nreturn"),
      "Packages/C.lua": linkTo("script.Parent._Index", "a"),
    };
    game.write({ ...edits, "Packages/_Index/acme_d@1.0.0/d/init.lua": 'return "d"' });
    b.contents["more.lua"] = "";
    game.link(node("game", { shared: { B: b, C: node("c"), D: node("d") } }));
    expect(game.kept()).toEqual(edits);
  });

  test.each(["Packages/_Index", "Packages/_Index/acme_a@1.0.0", dirname(INSTALLED)])(
    "nothing is written or removed through a link at %s",
    (path) => {
      const game = linkedProject();
      const outside = sandbox({
        "acme_a@1.0.0/a/init.lua": "1",
        "a/init.lua": "2",
        "init.lua": "3",
      });
      const before = treeOf(outside.root);
      mkdirSync(dirname(game.path(path)), { recursive: true });
      symlinkSync(outside.root, game.path(path), "junction");
      if (path.endsWith("/a")) game.link(withA());
      else expect(() => game.link(withA())).toThrow(failure("index-is-link"));
      game.link(node("game"));
      expect(treeOf(outside.root)).toEqual(before);
    },
  );

  test.each(["A/init.luau", "A.luau", "A.model.json"])(
    "Packages/%s may not hide a link",
    (name) => {
      const game = linkedProject({ "Packages/A.meta.json": "{}", "Packages/A.spec.lua": "" });
      game.link(withA());
      game.write({ [`Packages/${name}`]: "" });
      expect(isLinked(game.root)).toBe(false);
      expect(() => game.link(withA())).toThrow(failure("link-hidden"));
    },
  );

  test("Wally's tree is taken over, and the user's files survive", () => {
    const own = {
      "Packages/Mine.lua": "return require(script.Parent.A)",
      "Packages/_Index/notes.txt": "",
      "Packages/member/init.lua": "return 1",
    };
    const game = linkedProject({
      ...own,
      "Packages/A.lua": linkTo("script.Parent._Index", "old"),
      "Packages/Typed.lua": `local M = require(script.Parent._Index["acme_old@1.0.0"]["old"])\r\nexport type T = M.T \r\nreturn M\r\n`,
      "Packages/_Index/acme_a@1.0.0/a/leftover.lua": "",
      "DevPackages/_Index/acme_old@1.0.0/old/init.lua": "",
      "DevPackages/_Index/acme_old@1.0.0/A.lua": linkTo("script.Parent.Parent", "a"),
    });
    expect(game.link(withA())).toEqual({ added: 1, removed: 1 });
    expect(game.fileNames()).toEqual([...Object.keys(own), "Packages/A.lua", INSTALLED].sort());
    expect(game.tree()).not.toHaveProperty("DevPackages");
    game.link(node("game"));
    expect(game.fileNames()).toEqual(Object.keys(own));
  });

  test("a link never replaces the user's module", () => {
    const game = linkedProject({ "Packages/A.lua": "return {}" });
    expect(() => game.link(withA())).toThrow(failure("link-in-the-way"));
    expect(game.read("Packages/A.lua")).toBe("return {}");
  });

  test("a lockfile that cannot be written puts the old packages back", () => {
    const game = linkedProject();
    game.link(withA());
    const old = game.tree();
    const root = node("game", { shared: { A: node("b") }, dev: { C: node("c") } });
    const commit = () => game.write({ "Packages/A.lua/wally.lock": "" });
    expect(() => game.link(root, { commit })).toThrow(failure("cannot-install"));
    expect(game.tree()).toEqual(old);
  });

  test("what a killed install left is cleared away", async () => {
    const game = linkedProject();
    game.link(withA());
    const whole = game.tree();
    game.write({ ".studless-staging/new/Packages/B.lua": "", "wally.lock.123.tmp": "" });
    expect(isLinked(game.root)).toBe(false);
    await withProjectLock(game.root, () => game.link(withA()));
    expect(game.tree()).toEqual(whole);
  });

  test("installs in one project take turns, also after one fails", async () => {
    const { root } = linkedProject();
    const events: string[] = [];
    const task = async () => {
      events.push("start");
      await new Promise((resolve) => setTimeout(resolve, 40));
      events.push("end");
      throw new Error("failed");
    };
    await Promise.allSettled([withProjectLock(root, task), withProjectLock(root, task)]);
    expect(events).toEqual(["start", "end", "start", "end"]);
  });
});
