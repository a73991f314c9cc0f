// What the engine tells the tool during any job.

/** `uncaught` is an error that ended a thread. The others are Roblox's message types. */
export type OutputLevel = "print" | "info" | "warn" | "error" | "uncaught";

export interface OutputEvent {
  kind: "output";
  level: OutputLevel;
  text: string;
  stack?: string;
  /** Set on a failure that a script reports to TestService. */
  isVerdict?: boolean;
  /** The server or client that wrote it. */
  side?: string;
}

/** The job cannot finish: nothing is left to wake it, or frames have been busy for too long. */
export interface StalledEvent {
  kind: "stalled";
  ending: "idle" | "busy";
  stack: string;
}

export type WorldEvent = OutputEvent | StalledEvent | { kind: "exit"; code: number };
