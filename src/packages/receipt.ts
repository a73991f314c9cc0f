// What the last install was made from, so that the next can see that it has nothing to do.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { version as toolVersion } from "../../package.json";
import { studlessHome } from "../support/paths";
import { isLinked, projectKey, writeNote } from "./link/state";
import { lockfileIn } from "./lockfile";
import { folderOf } from "./model";
import type { PackageProject } from "./project";

const FORMAT_VERSION = 1;

export interface Receipt {
  /** JSON, whose third item lists the project's manifests. */
  inputs: string;
  /** How many were installed. `null` if the install did not end, or took some from folders. */
  packages: number | null;
}

export const receiptsFolder = (): string => join(studlessHome(), "receipts");

function receiptFile({ folder }: PackageProject): string {
  return join(receiptsFolder(), `${projectKey(folder)}.json`);
}

/** Changes whenever anything does that an install reads in the project. */
export function inputsOf(project: PackageProject, production: boolean): string {
  const { folder, manifestFiles, patchFiles } = project;
  const texts = [...manifestFiles, lockfileIn(folder), ...patchFiles].map(
    (file) => existsSync(file) && readFileSync(file, "latin1"),
  );
  return JSON.stringify([toolVersion, production, manifestFiles, texts, patchFiles]);
}

export function receiptIn(file: string): Receipt | undefined {
  try {
    const receipt = JSON.parse(readFileSync(file, "utf8")) as Receipt & { version: unknown };
    return receipt.version === FORMAT_VERSION ? receipt : undefined;
  } catch {
    // Without one, the install takes the long way.
    return undefined;
  }
}

/** How many packages the last install had, `null` if it no longer holds, or nothing if unknown. */
export function readReceipt(
  project: PackageProject,
  production: boolean,
): number | null | undefined {
  const receipt = receiptIn(receiptFile(project));
  return receipt && (receipt.inputs === inputsOf(project, production) ? receipt.packages : null);
}

/** How many packages there are, if the last install holds and all that it wrote is as it was. */
export function currentPackages(project: PackageProject, production: boolean): number | undefined {
  const packages = readReceipt(project, production) ?? undefined;
  return packages !== undefined && project.members.map(folderOf).every(isLinked)
    ? packages
    : undefined;
}

export function writeReceipt(project: PackageProject, receipt: Receipt): void {
  writeNote(receiptFile(project), { version: FORMAT_VERSION, ...receipt });
}
