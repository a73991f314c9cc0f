// What the last install was made from, so that the next can see that it has nothing to do.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { version as toolVersion } from "../../package.json";
import { writeAtomically } from "../support/atomic-write";
import { studlessHome } from "../support/paths";
import { projectKey } from "./link/state";
import { lockfileIn } from "./lockfile";
import type { PackageProject } from "./project";

const FORMAT_VERSION = 1;

function receiptFile({ folder }: PackageProject): string {
  return join(studlessHome(), "receipts", `${projectKey(folder)}.json`);
}

function inputsOf({ folder, manifestFiles }: PackageProject, production: boolean): string {
  const texts = [...manifestFiles, lockfileIn(folder)].map((file) => readFileSync(file, "latin1"));
  return JSON.stringify([toolVersion, production, manifestFiles, texts]);
}

/** How many packages the last install had, if nothing that it read has changed. */
export function readReceipt(project: PackageProject, production: boolean): number | undefined {
  try {
    const { version, inputs, packages } = JSON.parse(
      readFileSync(receiptFile(project), "utf8"),
    ) as Record<string, unknown>;
    return version === FORMAT_VERSION && inputs === inputsOf(project, production)
      ? Number(packages)
      : undefined;
  } catch {
    // Without a receipt or a lockfile, the install takes the long way.
    return undefined;
  }
}

export function writeReceipt(project: PackageProject, production: boolean, packages: number): void {
  const inputs = inputsOf(project, production);
  writeAtomically(
    receiptFile(project),
    JSON.stringify({ version: FORMAT_VERSION, inputs, packages }),
  );
}

export function dropReceipt(project: PackageProject): void {
  rmSync(receiptFile(project), { force: true });
}
