// Runs selene on hand-written Luau. Its own list of Roblox's globals needs the network, so this
// writes one: specs get TestEZ's globals as well.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "smol-toml";
import { DATATYPE_MODULES } from "../../engine/values/datatypes/catalogue";
import { packageRoot } from "../../src/support/paths";
import { luauFiles } from "./files";

const ROBLOX_GLOBALS = [
  ...Object.keys(DATATYPE_MODULES),
  ...[
    "game",
    "workspace",
    "script",
    "shared",
    "Instance",
    "task",
    "require",
    "warn",
    "UserSettings",
  ],
  ...["delay", "spawn", "wait", "tick", "time", "elapsedTime", "settings", "collectgarbage"],
  ...["debug.profilebegin", "debug.profileend", "debug.loadmodule"],
  ...["debug.getmemorycategory", "debug.setmemorycategory", "debug.resetmemorycategory"],
  ...["utf8.graphemes", "utf8.nfcnormalize", "utf8.nfdnormalize"],
];

const TESTEZ_GLOBALS = [
  ...["describe", "describeFOCUS", "describeSKIP", "it", "itFOCUS", "itSKIP", "itFIXME"],
  ...["beforeAll", "beforeEach", "afterAll", "afterEach", "expect", "FOCUS", "SKIP", "FIXME"],
];

function lint(name: string, globals: string[], files: string[]): boolean {
  const folder = join(packageRoot, "build", "selene");
  const config = join(folder, `${name}.config.toml`);
  const known = Object.fromEntries(globals.map((global) => [global, { any: true }]));
  mkdirSync(folder, { recursive: true });
  // Only under this name does selene know Luau's string escapes.
  const library = { name: "roblox", base: "luau", globals: known };
  writeFileSync(join(folder, `${name}.yml`), JSON.stringify(library));
  writeFileSync(config, stringify({ std: `build/selene/${name}` }));

  const { status, error } = spawnSync("selene", ["--config", config, ...files], {
    cwd: packageRoot,
    stdio: "inherit",
    // An unoptimised selene overflows its threads' usual stack on deeply nested specs.
    env: { ...process.env, RUST_MIN_STACK: String(256 * 2 ** 20) },
  });
  if (error) console.error("selene was not found. Install it with `cargo install --locked selene`");
  return status === 0;
}

const files = luauFiles();
const specs = files.filter((file) => /\.spec\.luau?$/.test(file));
const modules = files.filter((file) => !specs.includes(file));
const results = [
  lint("modules", ROBLOX_GLOBALS, modules),
  lint("specs", [...ROBLOX_GLOBALS, ...TESTEZ_GLOBALS], specs),
];
if (results.includes(false)) process.exitCode = 1;
