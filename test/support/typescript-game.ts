import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { libraryNames } from "../../scripts/build/libraries";
import { packageRoot } from "../../src/support/paths";
import { npm } from "./npm";
import type { sandbox } from "./sandbox";
import { game } from "./specs";

const SCOPES = ["@rbxts", "@studless"];
const PEERS = ["react", "react-roblox", "react-vendor", "vide", "t", "profile-store"];
const installed = (name: string) => join(packageRoot, "node_modules", name);

const everyLibrary = () => libraryNames().map((name) => join(packageRoot, "libs", name));

/** Installs the packages in these folders from `npm pack`, and then roblox-ts. */
export async function installPacked(project: ReturnType<typeof sandbox>, packages: string[]) {
  if (packages.length > 0) {
    await npm(project, "pack", ...packages);
    const archives = readdirSync(project.root).filter((name) => name.endsWith(".tgz"));
    await npm(project, "install", "--legacy-peer-deps", ...archives.map(project.path));
  }

  // After npm, which would remove them.
  for (const scope of SCOPES) mkdirSync(project.path(`node_modules/${scope}`), { recursive: true });
  for (const name of ["roblox-ts", "@rbxts/types", "@rbxts/compiler-types"]) {
    symlinkSync(installed(name), project.path(`node_modules/${name}`), "junction");
  }
}

/** A roblox-ts game with every library, or these packages, installed from `npm pack`, and real React. */
export async function typeScriptGame(compilerOptions: object = {}, packages = everyLibrary()) {
  const scopes = SCOPES.map((scope) => [scope, { $path: `node_modules/${scope}` }]);
  const project = game({
    "package.json": { name: "game", private: true },
    "tsconfig.json": {
      extends: join(packageRoot, "libs", "tsconfig.base.json"),
      compilerOptions: {
        typeRoots: SCOPES.map((scope) => `node_modules/${scope}`),
        rootDir: "src",
        outDir: "out",
        declaration: false,
        jsx: "react",
        jsxFactory: "React.createElement",
        jsxFragmentFactory: "React.Fragment",
        ...compilerOptions,
      },
      include: ["src"],
    },
    "default.project.json": {
      name: "game",
      globIgnorePaths: ["**/package.json", "**/tsconfig.json"],
      tree: {
        $className: "DataModel",
        ReplicatedStorage: {
          rbxts_include: {
            $path: "include",
            node_modules: { $className: "Folder", ...Object.fromEntries(scopes) },
          },
          TS: { $path: "out" },
        },
      },
    },
  });
  await installPacked(project, packages);
  // Copied: the compiler refuses an import whose real path is outside the project.
  for (const name of PEERS.map((peer) => `@rbxts/${peer}`)) {
    if (!existsSync(installed(name))) continue;
    cpSync(installed(name), project.path(`node_modules/${name}`), { recursive: true });
  }
  return project;
}
