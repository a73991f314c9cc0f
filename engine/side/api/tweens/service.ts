import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { fireEvent } from "../../tree/events";
import { handleOf, nodeArgument } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { numberArgument, requireArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { toFloat32 } from "../../../values/float32";
import { pack } from "../../../kernel/varargs";
import { directionArgument, styleArgument } from "./arguments";
import { curveOf } from "./easing";
import { cancel, createPlayback, pause, play, type Playback } from "./playback";
import { smoothDamp } from "./smooth-damp";
import { propertyTrack, type Track } from "./tracks";

function attachPlayback(tween: Node, target: Node, tracks: Track[]): Playback {
  const info = readProperty<TweenInfo>(tween, "TweenInfo");
  const playback: Playback = createPlayback(target, info, tracks, (state) => {
    // An earlier listener may have played it again already.
    writeProperty(tween, "PlaybackState", Enum.PlaybackState[playback.state]);
    if (state === "Completed" || state === "Cancelled") {
      fireEvent(tween, "Completed", pack(Enum.PlaybackState[state]));
    }
  });
  tween.state = playback;
  return playback;
}

/** A tween that `Create` did not make moves nothing. */
function control(action: (playback: Playback) => void) {
  return (tween: Node) => action((tween.state as Playback) ?? attachPlayback(tween, tween, []));
}

function tracksTo(target: Node, goals: unknown): Track[] {
  requireArgument(goals, 3);
  if (!typeIs(goals, "table")) fail("Unable to cast to Dictionary");
  const tracks: Track[] = [];
  for (const [name, goal] of goals as Map<unknown, unknown>) {
    if (!typeIs(name, "string")) fail("Unable to cast to Dictionary");
    tracks.push(propertyTrack(target, name, goal));
  }
  return tracks.sort((a, b) => a.name < b.name);
}

export const behaviours: Record<string, Behaviour> = {
  TweenService: {
    methods: {
      Create: (_, instance, info, goals) => {
        const tween = createNode("Tween");
        if (typeIs(info, "TweenInfo")) storeProperty(tween, "TweenInfo", info);
        if (instance === undefined) return handleOf(tween);
        const target = nodeArgument(instance, 1);
        storeProperty(tween, "Instance", instance);
        attachPlayback(tween, target, tracksTo(target, goals));
        return handleOf(tween);
      },
      GetValue: (_, alpha, style, direction) => {
        const progress = numberArgument(alpha, 1, "float");
        const curve = curveOf(styleArgument(style, 2), directionArgument(direction, 3));
        return toFloat32(curve(progress));
      },
      SmoothDamp: smoothDamp,
    },
  },
  Tween: {
    properties: {
      Instance: { get: (tween) => tween.values?.get("Instance") },
      PlaybackState: { initial: () => Enum.PlaybackState.Begin },
      TweenInfo: { initial: () => new TweenInfo() },
    },
    methods: { Play: control(play), Pause: control(pause), Cancel: control(cancel) },
  },
};
