// Small games, each with one planted bug. In a game's mended twin, the lines that end with
// `-- planted` are gone, and those that start with `-- mended:` are code.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FOLDER = join(__dirname, "games");

export interface PlantedBug {
  kind: string;
  message: RegExp;
  isHonest: boolean;
}

export const BUGS: Record<string, PlantedBug> = {
  "wrong-type": { kind: "error", message: /attempt to/, isHonest: false },
  "negative-amount": { kind: "check", message: /more coins than/, isHonest: false },
  "not-a-number": {
    kind: "save",
    message: /value\.vault is NaN|value\.coins is NaN/,
    isHonest: false,
  },
  "bad-utf8": { kind: "save", message: /value\.pet is not valid UTF-8/, isHonest: false },
  "others-plot": { kind: "check", message: /was cleared by/, isHonest: false },
  "huge-count": { kind: "hang", message: /without yielding/, isHonest: false },
  "early-leave": { kind: "check", message: /lost their savings/, isHonest: true },
  "failed-load": { kind: "check", message: /lost their savings/, isHonest: true },
  "copied-gift": { kind: "check", message: /swords/, isHonest: true },
  "two-servers": { kind: "check", message: /claimed the gift 2 times/, isHonest: true },
  "repeated-receipt": { kind: "check", message: /paid for/, isHonest: true },
  "half-applied": { kind: "check", message: /tickets for/, isHonest: true },
  "failed-teleport": { kind: "check", message: /is stuck/, isHonest: true },
  "lost-message": { kind: "check", message: /still shows/, isHonest: true },
  "twice-taken-coin": {
    kind: "check",
    message: /coins were paid/,
    isHonest: true,
  },
  "dropped-tool": {
    kind: "error",
    message: /attempt to index nil/,
    isHonest: true,
  },
  "stuck-round": { kind: "wait", message: /Died:Wait\(\)/, isHonest: true },
  "lost-badge": { kind: "wait", message: /WaitForChild\("Badge"\)/, isHonest: true },
  "kept-players": {
    kind: "leak",
    message: /Players who have left pile up in `lastHop\[…\]`/,
    isHonest: true,
  },
  "kept-connections": { kind: "leak", message: /Connections pile up on Lighting/, isHonest: true },
  "kept-threads": { kind: "leak", message: /Threads pile up/, isHonest: true },
  "kept-characters": {
    kind: "leak",
    message: /Old characters pile up in `tags\[…\]`/,
    isHonest: true,
  },
};

function mend(source: string): string {
  return source.replace(/^.* -- planted\r?\n/gm, "").replace(/-- mended: /g, "");
}

/** The files of a project, whose `studless.toml` names the game's checks if it has any. */
export function gameFiles(name: string, isMended = false): Record<string, string> {
  const files: Record<string, string> = {
    "Kit.luau": readFileSync(join(FOLDER, "Kit.luau"), "utf8"),
  };
  for (const file of readdirSync(join(FOLDER, name))) {
    const source = readFileSync(join(FOLDER, name, file), "utf8");
    files[file] = isMended ? mend(source) : source;
  }
  if (files["checks.luau"]) files["studless.toml"] = 'check = "checks.luau"\n';
  const client = files["Ui.client.luau"] ? { Ui: { $path: "Ui.client.luau" } } : {};
  const tree = {
    $className: "DataModel",
    ReplicatedStorage: { Kit: { $path: "Kit.luau" }, Specs: { $path: { optional: "specs" } } },
    ServerScriptService: { Game: { $path: "Game.server.luau" } },
    StarterPlayer: { StarterPlayerScripts: { $className: "StarterPlayerScripts", ...client } },
    Workspace: {
      Floor: { $className: "Part", $properties: { Anchored: true, Size: [200, 1, 200] } },
    },
  };
  return { ...files, "default.project.json": JSON.stringify({ name, tree }) };
}
