import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { packageRoot } from "../../src/support/paths";
import { scratchFolder } from "./scratch";

export interface Program {
  command: string[];
  cwd?: string;
  env?: Record<string, string>;
  /** Text that it must print, so that a run which did nothing cannot look fast. */
  prints?: string;
  /** Whether an exit code of 1 is what it is meant to give. */
  mayFail?: boolean;
  /** Runs before each timed run, outside the time. */
  prepare?(): void;
}

/** One line of the report: a figure of ours against a peer's from the same run. */
export interface Comparison {
  what: string;
  ours: number;
  peer: number;
  peerName: string;
  unit: string;
  /** The highest ratio of ours to the peer's that meets the goal. */
  goal: number;
}

export const BARE_NODE: Program = { command: [process.execPath, "-e", "0"] };

export function studless(...args: string[]): string[] {
  return [process.execPath, join(packageRoot, "bin", "studless.js"), ...args];
}

/** Extra certificates slow every start of Node, which would flatter a ratio against it. */
export const environment = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_OPTIONS: undefined,
  STUDLESS_HOME: scratchFolder({}),
};

/** Asynchronous, since a benchmark's own server must be able to answer meanwhile. */
export async function runOnce({
  command,
  cwd,
  prints,
  prepare,
  env,
  mayFail,
}: Program): Promise<{ ms: number; stdout: string }> {
  const [program = "", ...args] = command;
  prepare?.();
  const start = performance.now();
  const options = { cwd, env: { ...environment, ...env }, maxBuffer: 2 ** 28 };
  const { stdout, stderr } = await promisify(execFile)(program, args, options).catch(
    (error: { code?: number; stdout: string; stderr: string }) =>
      mayFail && error.code === 1 ? error : Promise.reject(error),
  );
  const ms = performance.now() - start;
  if (!(stdout + stderr).includes(prints ?? "")) {
    throw new Error(`\`${command.join(" ")}\` did not print "${prints}":\n${stdout}${stderr}`);
  }
  return { ms, stdout };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** Median wall times in ms. The programs take turns, after one run each to warm the caches. */
export async function timeInTurns(
  ours: Program,
  peer: Program,
  rounds: number,
): Promise<{ ours: number; peer: number }> {
  const turns: [number, number][] = [];
  while (turns.length <= rounds) turns.push([(await runOnce(ours)).ms, (await runOnce(peer)).ms]);
  turns.shift();
  return { ours: median(turns.map(([ms]) => ms)), peer: median(turns.map(([, ms]) => ms)) };
}
