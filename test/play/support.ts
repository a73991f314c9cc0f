import { type Files, sandbox } from "../support/sandbox";

const FLOOR = { Anchored: true, Size: [100, 2, 100], Position: [0, -1, 0] };

/** A game whose folders `server`, `client` and `shared` are where a game has them. */
export function game(files: Files) {
  const optional = (path: string) => ({ $path: { optional: path } });
  const tree = {
    $className: "DataModel",
    ReplicatedStorage: { Shared: optional("shared"), Event: { $className: "RemoteEvent" } },
    ServerScriptService: { Server: optional("server") },
    StarterPlayer: { StarterPlayerScripts: { Client: optional("client") } },
    Workspace: { Floor: { $className: "Part", $properties: FLOOR } },
  };
  return sandbox({ "default.project.json": { name: "game", tree }, ...files });
}

export const SPEC_START = `local Jest = require("@studless/jest")
local harness = require("@studless/harness")
Jest.afterEach(harness.cleanup)
`;
