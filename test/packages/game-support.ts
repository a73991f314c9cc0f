import { onTestFinished } from "vitest";
import { type RegistryOptions, startRegistry } from "../support/registry";
import { execute, sandbox, STUDLESS } from "../support/sandbox";
import { spec } from "../support/specs";
import { placeOf } from "../support/wally-game";

const REPORT = `it("reports", function()
  local found = {}
  for _, folder in game.ReplicatedStorage:GetChildren() do
    for _, link in folder.Name:find("Packages") and folder:GetChildren() or {} do
      if link:IsA("ModuleScript") then table.insert(found, \`{folder.Name}.{link.Name}={require(link)}\`) end
    end
  end
  table.sort(found)
  print(\`<{table.concat(found, " ")}>\`)
end)`;

/** A game with a registry of its own, whose one spec reports what each link gives. */
export async function gameWith(options: RegistryOptions) {
  const registry = await startRegistry(options);
  onTestFinished(registry.stop);
  const manifest = (rest = "", name = "game", version = "1.0.0") =>
    `[package]\nname = "acme/${name}"\nversion = "${version}"\nregistry = "${registry.url}"\nrealm = "shared"\n${rest}\n`;
  const folders = ["Packages", "ServerPackages", "DevPackages", "src"];
  const box = sandbox({
    "wally.toml": manifest(),
    "default.project.json": placeOf(
      Object.fromEntries(folders.map((name) => [name, { $path: { optional: name } }])),
    ),
    "src/Report.spec.luau": spec(REPORT),
  });
  const runWith = (env: object, ...args: string[]) =>
    execute(process.execPath, [STUDLESS, ...args], box.root, { ...box.env, ...env });
  /** What `studless test` finds behind the links, or else why it failed. */
  const tested = async (env = {}) => {
    const { stdout, stderr } = await runWith(env, "test");
    return /<(.*)>/.exec(stdout)?.[1] ?? stderr;
  };
  const declare = (rest: string) => box.write({ "wally.toml": manifest(rest) });
  return { ...box, registry, manifest, declare, runWith, tested };
}
