import type { MediaDescription } from "../../types/harness";
import { describeMedia } from "../cloud/media";
import { badArgument, fail } from "../kernel/errors";
import { checkOptions } from "./checks";

export function setMedia(id: string | number, description: MediaDescription): void {
  if (!typeIs(id, "string") && !typeIs(id, "number"))
    badArgument(1, "setMedia", "string or number", id);
  if (!typeIs(description as unknown, "table")) badArgument(2, "setMedia", "table", description);
  checkOptions(
    description,
    [
      ["length", "number"],
      ["markers", "table"],
      ["keyframes", "table"],
    ],
    "setMedia",
  );
  const { length, markers, keyframes } = description;
  if (!typeIs(length as unknown, "number") || !(length > 0 && length < math.huge))
    fail(`The length of setMedia must be a positive number of seconds, got ${length}`);
  for (const times of [markers ?? {}, keyframes ?? {}]) {
    for (const [name, time] of pairs(times)) {
      if (!typeIs(time as unknown, "number") || !(time >= 0 && time <= length))
        fail(`The time of ${name} in setMedia must be from 0 to ${length}, got ${time}`);
    }
  }
  describeMedia(id, { length, markers: { ...markers }, keyframes: { ...keyframes } });
}
