import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { hasNativeBinary } from "../../src/support/native-binary";
import { packageRoot } from "../../src/support/paths";

/** The VMs that can run here. */
export const VMS = hasNativeBinary() ? ["native", "wasm"] : ["wasm"];

export const STUDLESS = join(packageRoot, "bin", "studless.js");

/** Text and bytes are written as they are; anything else as JSON. */
export type Files = Record<string, string | Uint8Array | object>;

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

export function execute(
  program: string,
  args: string[],
  cwd: string,
  env = {},
  input = "",
): Promise<Outcome> {
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, FORCE_COLOR: "0", GITHUB_ACTIONS: "", CI: "", ...env },
  });
  // A program may end before it reads its input.
  child.stdin.on("error", () => {}).end(input);
  const text = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (chunk) => (text.stdout += chunk));
  child.stderr.setEncoding("utf8").on("data", (chunk) => (text.stderr += chunk));
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code) => resolve({ code, ...text }));
  });
}

/** A project in a folder of its own, with its own HOME and STUDLESS_HOME, removed when the test ends. */
export function sandbox(files: Files = {}) {
  const base = realpathSync(mkdtempSync(join(tmpdir(), "studless-")));
  // A compiler may finish its round after the command that started it is ended.
  onTestFinished(() => rm(base, { recursive: true, force: true, maxRetries: 5 }));
  const root = join(base, "project");
  const home = join(base, "home");
  const userHome = join(base, "user");
  const env = { STUDLESS_HOME: home, HOME: userHome, USERPROFILE: userHome, STUDLESS_TOKEN: "" };
  mkdirSync(root);
  mkdirSync(userHome);

  const path = (name: string) => join(root, name);
  const write = (more: Files) => {
    for (const [name, content] of Object.entries(more)) {
      const isRaw = typeof content === "string" || content instanceof Uint8Array;
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), isRaw ? content : JSON.stringify(content, null, 2));
    }
  };
  write(files);

  return {
    root,
    home,
    userHome,
    env,
    path,
    write,
    read: (name: string) => readFileSync(path(name), "utf8"),
    run: (...args: string[]) => execute(process.execPath, [STUDLESS, ...args], root, env),
  };
}
