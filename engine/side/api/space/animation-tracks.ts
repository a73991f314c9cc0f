// A track keeps time and fires its events. It moves no joint.
import { mediaOf } from "../../../cloud/media";
import { importModule } from "../../../host";
import { numberArgument, stringArgument } from "../../../kernel/arguments";
import { gameTime } from "../../../kernel/clock";
import { fail } from "../../../kernel/errors";
import { cancelTimer, type Timer } from "../../../kernel/timers";
import { callWith, pack, variadicAfter } from "../../../kernel/varargs";
import { handleOf as signalHandleOf } from "../../../values/signal-handles";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { fireEvent, listenedSignal, signalOf } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { isLive } from "../../tree/role";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { getProperty, startingAs } from "../../tree/views";
import { after } from "../../tree/work";
import { createPlayhead, type Cue, placeOf, type Playhead, steer } from "./playhead";

export interface Track {
  readonly animator: Node;
  readonly id: string;
  readonly head: Playhead;
  /** Those that scripts have asked for. */
  readonly markers: string[];
  readonly parameters: Map<string, unknown>;
  readonly targets: Map<string, Instance>;
  fade: { from: number; since: number; seconds: number };
  ending?: Timer;
  /** Names it and its copies on other sides. */
  key?: string;
}

const USUAL_FADE = 0.1;

const sharing = () =>
  importModule<typeof import("./shared-tracks")>("side/api/space/shared-tracks");

export function trackOf(node: Node): Track {
  return node.state as Track;
}

/** The tracks of an Animator that play or fade out, oldest first. */
export function activeTracks(animator: Node): Node[] {
  if (animator.state) return animator.state as Node[];
  animator.state = [];
  if (animator.origin?.state) sharing().catchUp(animator);
  return animator.state as Node[];
}

function cuesOf(node: Node): Cue[] {
  const { id, markers } = trackOf(node);
  const media = mediaOf(id)!;
  const cue = (time: number, key: string, detail?: string) => ({
    time,
    fire: () => fireEvent(node, key, detail === undefined ? pack() : pack(detail)),
  });
  const cues = markers.mapFiltered((name) => {
    // An animation that no test has described has each marker that is asked for, halfway.
    const time = media.markers ? media.markers[name] : media.length / 2;
    return time !== undefined && listenedSignal(node, `#${name}`)
      ? cue(time, `#${name}`, "")
      : undefined;
  });
  const names: string[] = [];
  for (const [name] of pairs(media.keyframes ?? {})) names.push(name);
  if (listenedSignal(node, "KeyframeReached"))
    for (const name of names.sort())
      cues.push(cue(media.keyframes![name], "KeyframeReached", name));
  if (readProperty<boolean>(node, "Looped") && listenedSignal(node, "DidLoop")) {
    // Just short of the end, so that starting is no loop.
    cues.push(cue(media.length - 1e-4, "DidLoop"));
  }
  return cues;
}

function weightOf(node: Node): number {
  const { from, since, seconds } = trackOf(node).fade;
  const progress = seconds > 0 ? math.min((gameTime() - since) / seconds, 1) : 1;
  return from + (readProperty<number>(node, "WeightTarget") - from) * progress;
}

function fadeTo(node: Node, weight: number, seconds: number): void {
  trackOf(node).fade = { from: weightOf(node), since: gameTime(), seconds };
  storeProperty(node, "WeightTarget", weight);
}

function stop(node: Node, seconds: number): void {
  const track = trackOf(node);
  if (!readProperty<boolean>(node, "IsPlaying")) return;
  steer(track.head, 0);
  fadeTo(node, 0, seconds);
  track.ending = after(seconds, () => {
    const active = activeTracks(track.animator);
    active.remove(active.indexOf(node));
    steer(track.head, 0, 0);
    fireEvent(node, "Ended", pack());
  });
  writeProperty(node, "IsPlaying", false);
  fireEvent(node, "Stopped", pack());
}

function play(node: Node, fade: unknown, weight: unknown, wanted: unknown): void {
  const { animator, head, ending } = trackOf(node);
  const speed = numberArgument(wanted ?? 1, 3, "float");
  fadeTo(
    node,
    numberArgument(weight ?? 1, 2, "float"),
    numberArgument(fade ?? USUAL_FADE, 1, "float"),
  );
  if (ending) cancelTimer(ending);
  if (!activeTracks(animator).includes(node)) activeTracks(animator).push(node);
  storeProperty(node, "Speed", speed);
  steer(head, speed, speed < 0 ? head.reel.length() : 0, true);
  writeProperty(node, "IsPlaying", true);
  for (const listener of [animator, animator.parent].filterUndefined())
    fireEvent(listener, "AnimationPlayed", pack(handleOf(node)));
}

export function createTrack(animator: Node, animation: Node): Node {
  const id = getProperty<string>(animation, "AnimationId");
  if (id === "") fail("LoadAnimation requires the asset id to not be empty");
  const node = createNode("AnimationTrack", animation.name);
  const head = createPlayhead({
    length: () => mediaOf(id)!.length,
    isLooped: () => readProperty(node, "Looped"),
    cues: () => cuesOf(node),
    onEnd: () => stop(node, 0.3),
  });
  const fade = { from: 0, since: 0, seconds: 0 };
  node.state = {
    animator,
    id,
    head,
    markers: [],
    parameters: new Map(),
    targets: new Map(),
    fade,
  } satisfies Track;
  storeProperty(node, "Animation", handleOf(animation));
  return node;
}

/** What scripts can do to a track's playing. */
export const CONTROLS = {
  Play: play,
  Stop: (node: Node, fade: unknown): void =>
    stop(node, numberArgument(fade ?? USUAL_FADE, 1, "float")),
  AdjustSpeed: (node: Node, value: unknown): void => {
    const speed = numberArgument(value ?? 1, 1, "float");
    storeProperty(node, "Speed", speed);
    if (readProperty<boolean>(node, "IsPlaying")) steer(trackOf(node).head, speed);
  },
  AdjustWeight: (node: Node, weight: unknown, fade: unknown): void =>
    fadeTo(
      node,
      numberArgument(weight ?? 1, 1, "float"),
      numberArgument(fade ?? USUAL_FADE, 2, "float"),
    ),
  Looped: (node: Node, isLooped: boolean): void => {
    const place = placeOf(trackOf(node).head);
    writeProperty(node, "Looped", isLooped);
    steer(trackOf(node).head, undefined, place);
  },
  TimePosition: (node: Node, place: number): void => steer(trackOf(node).head, undefined, place),
};

function shared(control: keyof typeof CONTROLS): Callback {
  return variadicAfter((node: Node, args) => {
    callWith(CONTROLS[control], node, args);
    if (!isLive || !activeTracks(trackOf(node).animator).includes(node)) return;
    sharing().shareCall(node, control, args);
  });
}

export const behaviours: Record<string, Behaviour> = {
  AnimationTrack: {
    listened: (node, signal) => {
      signal.onConnect = () => trackOf(node).head.speed !== 0 && steer(trackOf(node).head);
    },
    properties: {
      ...startingAs({
        IsPlaying: false,
        Speed: 1,
        WeightTarget: 0,
        Priority: Enum.AnimationPriority.Action,
      }),
      Length: { get: (node) => trackOf(node).head.reel.length() },
      WeightCurrent: { get: weightOf },
      Looped: { initial: () => false, set: shared("Looped") },
      TimePosition: {
        get: (node) => placeOf(trackOf(node).head),
        set: shared("TimePosition"),
      },
    },
    methods: {
      Play: shared("Play"),
      Stop: shared("Stop"),
      AdjustSpeed: shared("AdjustSpeed"),
      AdjustWeight: shared("AdjustWeight"),
      GetMarkerReachedSignal: (node, value) => {
        const name = stringArgument(value, 1);
        if (!trackOf(node).markers.includes(name)) trackOf(node).markers.push(name);
        return signalHandleOf(signalOf(node, `#${name}`, name));
      },
      GetTimeOfKeyframe: (node, value) => {
        const name = stringArgument(value, 1);
        const { keyframes, length } = mediaOf(trackOf(node).id)!;
        return keyframes
          ? (keyframes[name] ?? fail(`Could not find a keyframe by that name!`))
          : length / 2;
      },
      SetParameter: (node, key, value) => {
        trackOf(node).parameters.set(stringArgument(key, 1), value);
      },
      GetParameter: (node, key) => trackOf(node).parameters.get(stringArgument(key, 1)),
      SetTargetInstance: (node, name, target) => {
        trackOf(node).targets.set(stringArgument(name, 1), handleOf(nodeBehind(target))!);
      },
      GetTargetInstance: (node, name) => trackOf(node).targets.get(stringArgument(name, 1)),
      GetTargetNames: (node) => [...trackOf(node).targets].map(([name]) => name).sort(),
      // Only an animation graph has any.
      GetParameterDefaults: () => ({}),
    },
  },
};
