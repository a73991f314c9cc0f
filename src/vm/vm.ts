import type { Details, Template } from "../../types/job";

export type VmKind = "native" | "wasm";

/** A world that needs more than this is ended. */
export const MEMORY_LIMIT_BYTES = 1024 * 1024 * 1024;

export interface Offer {
  key: string;
  source(): string;
}

export interface ChunkSource {
  /**
   * The Luau source behind a key that the engine's own library lacks. A worker may ask for a key
   * only once. What this throws becomes an error in the script that needed the chunk.
   */
  provideChunk(key: string, chunkName: string): string | Promise<string>;
  /** For a key like `file/ID/PATH`, a worker may read the file itself, and then only says so. */
  noteChunk(key: string, chunkName: string): void;
  /** Chunks that the native VM is likely to ask for after this one. Each spares a round trip. */
  offersWith?(key: string): Offer[];
}

export interface VmOptions {
  /** Asked only during jobs, so a worker can start before its project has been read. */
  chunks(): ChunkSource;
  /** Generates machine code at once, and lets Luau see real time. No seed then fixes a run. */
  favourThroughput?: boolean;
  /** A module of the engine that every job will need. The native VM loads it while it waits. */
  preload?: string;
}

/** Why a VM ended in the middle of a job. */
export interface Abort {
  reason: "time" | "memory" | "crash";
  /** The Luau stack where it stood, or what is known of a crash. */
  detail: string;
  /** The server or client that was running. */
  side?: string | undefined;
}

/** Nothing for a job that ran to its end. Jobs queued behind an abort are `not-started`. */
export type Outcome = Abort | "not-started" | undefined;

/** Data for the engine. */
export interface Job {
  /** What the engine boots with. Jobs in a row that share it start from one snapshot of the VM. */
  template: Template;
  details: Details;
  /** The ids of the scripts to count, with commas between. The native VM sends `coverage` events. */
  covered?: string;
}

/** One Luau VM. It runs jobs in the order given, each in a world of its own. */
export interface VmWorker {
  run(job: Job, onEvent: (event: unknown) => void): Promise<Outcome>;
  stop(): void;
}

export interface Vm {
  kind: VmKind;
  startWorker(options: VmOptions): VmWorker;
}
