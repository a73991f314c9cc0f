// Spares a run the reading of a large model or place, of which a spec touches little.
import { closeSync, openSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../../support/digest";
import { version } from "../../../package.json";
import { writeAtomically } from "../../support/atomic-write";
import { systemCode } from "../../support/errors";
import { namesIn } from "../../support/find-file";
import { studlessHome } from "../../support/paths";
import type { Context } from "../context";
import type { InstanceNode } from "../tree";
import { CachedModel } from "./cached-model";
import { depthFirst, encode, FORMAT_VERSION } from "./format";

/** A smaller model is read as quickly as its cache. */
const FEWEST_INSTANCES = 2000;
const FEWEST_BYTES = 2000;

/** Watch mode opens a cache in each round. */
const descriptors = new Map<string, number>();

function open(cache: string, file: string): InstanceNode[] | undefined {
  let descriptor = descriptors.get(cache);
  try {
    descriptor ??= openSync(cache, "r");
    const roots = new CachedModel(descriptor, file).roots();
    descriptors.set(cache, descriptor);
    return roots;
  } catch {
    // One that is absent or damaged is only a miss.
    if (descriptor !== undefined) closeSync(descriptor);
    descriptors.delete(cache);
    return undefined;
  }
}

function store(folder: string, name: string, bytes: Buffer): void {
  try {
    for (const older of namesIn(folder)) rmSync(join(folder, older), { force: true });
    writeAtomically(join(folder, name), bytes);
  } catch (error) {
    if (!systemCode(error)) throw error;
  }
}

/** The top-level instances that `read` gives. Only a load for running code uses the cache. */
export function readCached(
  context: Context,
  file: string,
  read: () => InstanceNode[],
): InstanceNode[] {
  const { size, mtimeMs, ctimeMs, ino } = statSync(file);
  if (!context.lenient || size < FEWEST_BYTES) return read();
  const digest = (...parts: unknown[]): string => sha256(parts.join("\n")).slice(0, 24);
  const folder = join(studlessHome(), "cache", "models", digest(file));
  const name = digest(FORMAT_VERSION, version, size, mtimeMs, ctimeMs, ino);
  const cached = open(join(folder, name), file);
  if (cached) return cached;

  const gathered = (): number => context.warnings.length + context.ids.size;
  const before = gathered();
  const roots = read();
  const listed = depthFirst(roots);
  // The cache holds instances alone, so it would lose a warning or an id.
  if (listed.length < FEWEST_INSTANCES || gathered() !== before) return roots;
  store(folder, name, encode(listed));
  return roots;
}
