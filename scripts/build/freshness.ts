import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join, relative } from "node:path";
import { packageRoot } from "../../src/support/paths";

const stamps = join(packageRoot, "build", "stamps");

export function filesBelow(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesBelow(join(path, name)));
}

export interface Step {
  name: string;
  inputs: string[];
  output: string;
}

function digestOf({ inputs }: Step): string {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap((input) => filesBelow(join(packageRoot, input)))) {
    hash.update(relative(packageRoot, file)).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/** Whether `output` was made from these very inputs. */
export function isCurrent(step: Step): boolean {
  const stamp = join(stamps, step.name);
  return (
    existsSync(step.output) && existsSync(stamp) && readFileSync(stamp, "utf8") === digestOf(step)
  );
}

export function forget(step: Step): void {
  rmSync(join(stamps, step.name), { force: true });
}

/** Runs a step, and records the inputs that it started with. */
export async function recorded(step: Step, run: () => Promise<void> | void): Promise<void> {
  const digest = digestOf(step);
  forget(step);
  await run();
  mkdirSync(stamps, { recursive: true });
  writeFileSync(join(stamps, step.name), digest);
}

export async function whenChanged(step: Step, run: () => Promise<void> | void): Promise<void> {
  if (!isCurrent(step)) await recorded(step, run);
}
