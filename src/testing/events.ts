import type { SpecEvent as Sent } from "../../types/spec-events";

/** `at` is when the VM sent it, in real milliseconds since the job began. */
export type SpecEvent = Sent & { at: number };
