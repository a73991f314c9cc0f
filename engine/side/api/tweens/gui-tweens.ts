// `TweenPosition`, `TweenSize` and `TweenSizeAndPosition`.
import { findAncestor, isA, type Node } from "../../tree/node";
import { spawnThread } from "../../../kernel/threads";
import { functionArgument, numberArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { directionArgument, styleArgument } from "./arguments";
import { createPlayback, play, playbackOf } from "./playback";
import { propertyTrack } from "./tracks";

/** `args` holds a goal for each of `names`, and then the settings that all three methods take. */
export function tweenGui(object: Node, names: string[], args: unknown[]): boolean {
  const count = names.size();
  const tracks = names.map((name, index) =>
    propertyTrack(object, name, typedArgument("UDim2", args[index], index + 1)),
  );
  const direction = directionArgument(args[count] ?? "Out", count + 1);
  const style = styleArgument(args[count + 1] ?? "Quad", count + 2);
  const info = new TweenInfo(numberArgument(args[count + 2] ?? 1, count + 3), style, direction);
  const overrides = args[count + 3] !== undefined && args[count + 3] !== false;
  const given = args[count + 4];
  const callback = given !== undefined ? functionArgument(given, count + 5) : undefined;

  if (!findAncestor(object, (ancestor) => isA(ancestor, "DataModel"))) {
    fail("Can only tween objects in the workspace");
  }
  if (!overrides && names.some((name) => playbackOf(object, name) !== undefined)) return false;
  // Each property has its own tween, so that overriding one lets the other go on.
  for (const track of tracks) {
    const reports = track === tracks[count - 1];
    const playback = createPlayback(object, info, [track], (state) => {
      if (!callback || !reports || state === "Playing") return;
      spawnThread(callback, pack(Enum.TweenStatus[state === "Completed" ? state : "Canceled"]));
    });
    play(playback);
  }
  return true;
}
