// What tests have said of animations and sounds, since none is ever loaded.
import type { MediaDescription } from "../../types/harness";

const described = new Map<string, MediaDescription>();

const USUAL: MediaDescription = { length: 1 };

function keyOf(id: string | number): string {
  return tostring(tostring(id).match("%d+$")[0] ?? id);
}

export function describeMedia(id: string | number, description: MediaDescription): void {
  described.set(keyOf(id), description);
}

/** Nothing for an empty id. */
export function mediaOf(id: string): MediaDescription | undefined {
  return id === "" ? undefined : (described.get(keyOf(id)) ?? USUAL);
}
