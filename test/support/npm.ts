import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { execute, type sandbox } from "./sandbox";

const NPM = [
  dirname(process.env.npm_execpath ?? "."),
  join(dirname(process.execPath), "node_modules", "npm", "bin"),
  join(dirname(process.execPath), "..", "lib", "node_modules", "npm", "bin"),
]
  .map((folder) => join(folder, "npm-cli.js"))
  .find(existsSync)!;

/** Runs npm in a sandbox, without a network or scripts. */
export async function npm(box: ReturnType<typeof sandbox>, ...args: string[]) {
  const quiet = ["--offline", "--ignore-scripts", "--no-audit", "--no-update-notifier"];
  const cache = ["--cache", join(box.home, "npm")];
  const outcome = await execute(process.execPath, [NPM, ...args, ...quiet, ...cache], box.root);
  expect(outcome.code, outcome.stderr).toBe(0);
}
