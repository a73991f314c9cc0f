import { existsSync, lstatSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../../support/atomic-write";
import { systemCode } from "../../support/errors";
import { studlessHome } from "../../support/paths";
import { findNamesake } from "./survey";

const FORMAT_VERSION = 1;

/** In the project while an install writes: renaming across drives fails. */
export const STAGING = ".studless-staging";

/** A package or a link, as an install left it. */
export interface Installed {
  /** A package's fingerprint, or a link's text. */
  content: string;
  /** Each file and folder, by its path from the project, with its stamp. */
  stamps: [path: string, stamp: string][];
}

export interface LinkState {
  /** False while the package folders are being changed. */
  complete: boolean;
  installed: Record<string, Installed>;
}

/** A short name for a project (FNV-1a, 64 bits). Loading `node:crypto` would slow every start. */
export function projectKey(folder: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(realpathSync.native(folder))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, "0");
}

export const statesFolder = (): string => join(studlessHome(), "links");

const stateFile = (folder: string): string => join(statesFolder(), `${projectKey(folder)}.json`);

/** Nothing if there is none that we can read, which only costs writing the packages anew. */
export function readState(folder: string): LinkState | undefined {
  try {
    const text = readFileSync(stateFile(folder), "utf8");
    const state = JSON.parse(text) as LinkState & { version: unknown };
    return state.version === FORMAT_VERSION && state.installed ? state : undefined;
  } catch {
    return undefined;
  }
}

/** Writes what only makes the next install quicker, so a home that is read-only fails nothing. */
export function writeNote(file: string, note: object): void {
  try {
    writeAtomically(file, JSON.stringify(note));
  } catch (error) {
    if (!systemCode(error)) throw error;
  }
}

export function writeState(folder: string, state: LinkState): void {
  writeNote(stateFile(folder), { version: FORMAT_VERSION, ...state });
}

/** Changes whenever the file does, even if its modification time is put back. */
export function stampOf(folder: string, path: string): string {
  try {
    const stats = lstatSync(`${folder}/${path}`);
    return stats.isDirectory() ? "folder" : `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return "missing";
  }
}

export function isIntact(folder: string, { stamps }: Installed): boolean {
  return stamps.every(([path, stamp]) => stampOf(folder, path) === stamp);
}

/** Whether the last install finished, and all that it wrote is still there, unchanged. */
export function isLinked(folder: string): boolean {
  const state = readState(folder);
  if (!state?.complete || existsSync(join(folder, STAGING))) return false;
  if (findNamesake(folder, { has: (path) => path in state.installed })) return false;
  return Object.values(state.installed).every((installed) => isIntact(folder, installed));
}
