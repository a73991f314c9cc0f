// `studless install` against Wally, from a registry on loopback that is as slow as a distant one.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { startRegistry, type TestPackage } from "../test/support/registry";
import { BARE_NODE, type Comparison, type Program, studless, timeInTurns } from "./support/measure";
import { cargoPeer } from "./support/peers";
import { publicSizedIndex } from "./support/public-index";
import { scratchFolder } from "./support/scratch";
import { times } from "./support/suites";

const PACKAGES = 60;
const DIRECT = 10;
const DELAY_MS = 50;

function dependenciesOn(numbers: number[]): Record<string, string> {
  return Object.fromEntries(
    numbers.filter((n) => n < PACKAGES).map((n) => [`P${n}`, `acme/p${n}@1.0.0`]),
  );
}

function generatedPackage(n: number): TestPackage {
  const body = times(
    60,
    (line) => `local value${line} = ${n * line} -- line ${line} of p${n}\n`,
  ).join("");
  const modules = times(5, (index) => [`src/Part${index}.lua`, `${body}return ${index}\n`]);
  return {
    name: `acme/p${n}`,
    version: "1.0.0",
    dependencies: dependenciesOn([n + DIRECT, n + DIRECT + 1]),
    files: {
      "default.project.json": JSON.stringify({ name: `p${n}`, tree: { $path: "src" } }),
      "src/init.lua": `export type Box<T> = { value: T }\n${body}return {}\n`,
      ...Object.fromEntries(modules),
    },
  };
}

/** An installer with a project and a home of its own, which starts each run without `forgotten`. */
function installer(
  command: string[],
  registry: string,
  forgotten: ("home" | "packages")[],
): Program {
  const aliases = Object.entries(dependenciesOn(times(DIRECT, (n) => n))).map(
    ([alias, wanted]) => `${alias} = "${wanted}"`,
  );
  const header = `[package]\nname = "acme/game"\nversion = "0.1.0"\nregistry = "${registry}"\nrealm = "shared"`;
  const cwd = scratchFolder({ "wally.toml": `${header}\n[dependencies]\n${aliases.join("\n")}\n` });
  const home = scratchFolder({});
  let hasRun = false;
  return {
    command,
    cwd,
    env: { HOME: home, XDG_CACHE_HOME: home, STUDLESS_HOME: home },
    prepare() {
      const installed = hasRun ? readdirSync(join(cwd, "Packages", "_Index")).length : PACKAGES;
      if (installed !== PACKAGES)
        throw new Error(`\`${command.join(" ")}\` installed ${installed} packages`);
      hasRun = true;
      const doomed = [
        ...(forgotten.includes("packages") ? [join(cwd, "Packages")] : []),
        ...(forgotten.includes("home")
          ? [join(cwd, "wally.lock"), ...readdirSync(home).map((name) => join(home, name))]
          : []),
      ];
      for (const path of doomed) rmSync(path, { recursive: true, force: true });
    },
  };
}

const INDEXES = [
  { label: "a small index", history: () => undefined, cold: 1, warm: 1, coldRounds: 5 },
  {
    label: "an index like the public one",
    history: publicSizedIndex,
    cold: 1 / 8,
    warm: 1 / 4,
    coldRounds: 3,
  },
];

export async function* compare(): AsyncGenerator<Comparison> {
  const wally = [cargoPeer("wally", "0.3.2"), "install"];
  const packages = times(PACKAGES, generatedPackage);
  for (const { label, history, cold, warm, coldRounds } of INDEXES) {
    const registry = await startRegistry({ packages, history: history(), delayMs: DELAY_MS });
    const ours = (...forgotten: ("home" | "packages")[]): Program =>
      installer(studless("install"), registry.url, forgotten);
    const against = async (
      rounds: number,
      ...forgotten: ("home" | "packages")[]
    ): Promise<Omit<Comparison, "what" | "goal">> => ({
      ...(await timeInTurns(ours(...forgotten), installer(wally, registry.url, forgotten), rounds)),
      peerName: "Wally",
      unit: "ms",
    });
    try {
      const what = `Installing ${PACKAGES} packages from ${label}`;
      yield {
        what: `${what}, cold`,
        ...(await against(coldRounds, "home", "packages")),
        goal: cold,
      };
      yield { what: `${what}, with lock and store`, ...(await against(5, "packages")), goal: warm };
      if (history()) continue;
      const idle = await timeInTurns(ours(), BARE_NODE, 31);
      yield {
        what: "An install with nothing to do",
        ...idle,
        peerName: "node -e 0",
        unit: "ms",
        goal: 2,
      };
    } finally {
      await registry.stop();
    }
  }
}
