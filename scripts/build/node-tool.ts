import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { packageRoot } from "../../src/support/paths";

/** A compiler takes several hundred megabytes. */
let freeLanes = Math.min(availableParallelism(), 4);
const waiting: (() => void)[] = [];

/** Runs a Node program once a core is free, and says whether it succeeded. */
export async function runNodeTool(...args: string[]): Promise<boolean> {
  if (freeLanes > 0) freeLanes--;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  const child = spawn(process.execPath, args, {
    cwd: packageRoot,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  const [status] = (await once(child, "exit")) as [number | null];
  const next = waiting.shift();
  if (next) next();
  else freeLanes++;
  return status === 0;
}
