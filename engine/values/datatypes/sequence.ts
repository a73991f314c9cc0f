import { fail } from "../../kernel/errors";
import { defineDatatype } from "./define";

interface Keypoint {
  Time: number;
}

const MAX_KEYPOINTS = 20;
const TIME_TOLERANCE = 1e-4;

function checkKeypoints(name: string, keypoints: Keypoint[]): void {
  const count = keypoints.size();
  if (count > MAX_KEYPOINTS) fail(`${name}.new(): table is too long.`);
  if (count < 2) fail(`${name}: requires at least 2 keypoints`);
  for (const at of $range(0, count - 1)) {
    if (typeOf(keypoints[at]) !== `${name}Keypoint`) {
      const stop = name === "ColorSequence" ? "." : "";
      fail(`${name}.new(): expected '${name}Keypoint' at index ${at + 1}${stop}`);
    }
    if (at > 0 && keypoints[at].Time < keypoints[at - 1].Time) {
      fail(`${name}: all keypoints must be ordered by time`);
    }
  }
  if (math.abs(keypoints[0].Time) > TIME_TOLERANCE) fail(`${name} must start at time=0.0`);
  if (math.abs(keypoints[count - 1].Time - 1) > TIME_TOLERANCE) {
    fail(`${name} must end at time=1.0`);
  }
}

function moved(keypoint: unknown, time: number): Keypoint {
  return typeIs(keypoint, "NumberSequenceKeypoint")
    ? new NumberSequenceKeypoint(time, keypoint.Value, keypoint.Envelope)
    : new ColorSequenceKeypoint(time, (keypoint as ColorSequenceKeypoint).Value);
}

/** The global of a sequence. `keypointAt` makes a keypoint of the argument at `position`. */
export function sequenceLibrary(
  name: string,
  isValue: (value: unknown) => boolean,
  refusal: string,
  keypointAt: (time: number, value: unknown, position: number) => Keypoint,
): object {
  const sequence = defineDatatype<unknown, { keypoints: Keypoint[] }>({
    name,
    getters: { Keypoints: ({ keypoints }) => [...keypoints] },
    equals: ({ keypoints: left }, { keypoints: right }) =>
      left.size() === right.size() && left.every((keypoint, at) => keypoint === right[at]),
    describe: ({ keypoints }) => keypoints.map((keypoint) => tostring(keypoint)).join(""),
  });

  return table.freeze({
    new: (first: unknown, last: unknown) => {
      if (last === undefined && !typeIs(first, "table") && !isValue(first)) fail(refusal);
      const keypoints = typeIs(first, "table")
        ? [...(first as Keypoint[])]
        : [keypointAt(0, first, 1), keypointAt(1, last ?? first, 2)];
      checkKeypoints(name, keypoints);
      // Ends that are near enough are made exact.
      for (const [at, time] of [
        [0, 0],
        [keypoints.size() - 1, 1],
      ]) {
        if (keypoints[at].Time !== time) keypoints[at] = moved(keypoints[at], time);
      }
      return sequence.create({ keypoints });
    },
  });
}
