import { spec } from "./specs";

export const manifest = (name: string, more = "", version = "1.0.0") =>
  `[package]\nname = "acme/${name}"\nversion = "${version}"\nregistry = "file:///no-registry"\nrealm = "shared"\n${more}`;

export const placeOf = (ReplicatedStorage: object) => ({
  name: "game",
  tree: { $className: "DataModel", ReplicatedStorage },
});

/** A game with one path dependency, and a spec that needs it. */
export const WALLY_GAME = {
  "wally.toml": manifest("game", '\n[dependencies]\nUtil = { path = "util" }\n'),
  "default.project.json": JSON.stringify(
    placeOf({ Shared: { $path: "src" }, Packages: { $path: "Packages" } }),
    null,
    2,
  ),
  "src/Game.spec.luau": spec(
    'it("passes", function() expect(require(game.ReplicatedStorage.Packages.Util)).to.equal("é\\n世界") end)',
  ),
  "util/wally.toml": manifest("util"),
  "util/default.project.json": '{\n"name": "util",\n"tree": { "$path": "src" }\n}\n',
  "util/src/init.luau": "return [[é\n世界]]\n",
};
