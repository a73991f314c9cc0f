// Each library as a plain Luau game uses it: from a registry, or as a model file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import { luauLibraryNames, modelOf } from "../../scripts/build/models";
import { hasNativeBinary } from "../../src/support/native-binary";
import { packageRoot } from "../../src/support/paths";
import { startRegistry } from "../support/registry";
import { samplesOf } from "../support/samples";
import { execute, sandbox, STUDLESS } from "../support/sandbox";

const gameWith = (Packages: object) =>
  sandbox({
    "default.project.json": {
      name: "game",
      tree: { $className: "DataModel", ReplicatedStorage: { Packages } },
    },
  });

describe.each(luauLibraryNames())("%s", (name) => {
  const folder = join(packageRoot, "libs", name);
  const alias = name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
  const { version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

  async function runSamples(game: ReturnType<typeof sandbox>) {
    const samples = samplesOf(`libs/${name}/README.md`, "lua", "luau");
    expect(samples).not.toEqual([]);
    for (const { code, place } of samples) {
      game.write({ "sample.luau": code });
      const { code: status, stderr } = await game.run("run", "sample.luau");
      expect(status, `${place}\n${stderr}`).toBe(0);
    }
  }

  test("installs with its types, and runs its README's samples", async () => {
    const game = gameWith({ $path: "Packages" });
    const args = [STUDLESS, "package", "--output", game.path("package.zip")];
    expect(await execute(process.execPath, args, folder, game.env)).toMatchObject({ code: 0 });
    const archive = readFileSync(game.path("package.zip"));
    const text = (file: string) => Buffer.from(unzipSync(archive)[file]).toString();
    expect(text("wally.toml")).toContain(`version = "${version}"`);

    const registry = await startRegistry({
      packages: [{ name: `studless/${name}`, version, archive }],
    });
    onTestFinished(() => registry.stop());
    game.write({
      "wally.toml":
        `[package]\nname = "acme/game"\nversion = "0.1.0"\nregistry = "${registry.url}"\nrealm = "shared"\n` +
        `[dependencies]\n${alias} = "studless/${name}@${version}"`,
    });
    expect(await game.run("install")).toMatchObject({ code: 0 });

    const typesIn = (luau: string) => luau.match(/^export type \w+/gm);
    const declared = typesIn(readFileSync(join(folder, "types.luau"), "utf8"));
    expect(declared).not.toBeNull();
    expect(typesIn(game.read(`Packages/${alias}.lua`))).toEqual(declared);
    await runSamples(game);
  });

  test.runIf(hasNativeBinary())("runs them from its model file", () =>
    runSamples(gameWith({ $className: "Folder", [alias]: { $path: modelOf(name) } })),
  );
});
