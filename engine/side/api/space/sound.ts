// No audio is loaded. A sound keeps time by the length that a test gives it, and fires its events.
import { mediaOf } from "../../../cloud/media";
import { thisSide } from "../../../host";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { follow } from "../../space/follow";
import type { Behaviour } from "../../tree/behaviour";
import { announceChange, fireEvent, listenedSignal } from "../../tree/events";
import { nodeArgument } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { getProperty, SAME, startingAs, withViews } from "../../tree/views";
import { after } from "../../tree/work";
import { AS_URI } from "../classes/assets";
import { createPlayhead, placeOf, type Playhead, steer } from "./playhead";

const TIMING = [
  "AudioContent",
  "Looped",
  "PlaybackSpeed",
  "PlaybackRegionsEnabled",
  "PlaybackRegion",
  "LoopRegion",
];

/** A hidden property, by which clients hear of the server's last call: a count, its event and the place. */
const LAST_CALL = "LastCall";

type Span = [from: number, to: number];

/** Its playhead runs over the span, as that was when the sound was last retimed. */
interface Playback {
  head: Playhead;
  span: Span;
  /** The span is its whole loop, and no longer the way there. */
  isInLoop: boolean;
  loops: number;
}

function lengthOf(sound: Node): number {
  return mediaOf(getProperty(sound, "SoundId"))?.length ?? 0;
}

function tell(sound: Node, event: string, detail?: number): void {
  const id = getProperty(sound, "SoundId");
  fireEvent(sound, event, detail === undefined ? pack(id) : pack(id, detail));
}

function within([from, to]: Span, sound: Node, region: string): Span {
  if (!readProperty<boolean>(sound, "PlaybackRegionsEnabled")) return [from, to];
  const { Min, Max } = readProperty<NumberRange>(sound, region);
  const span: Span = [math.max(Min, from), math.min(Max, to)];
  return span[0] < span[1] ? span : [from, to];
}

function playbackOf(sound: Node): Playback {
  if (sound.state) return sound.state as Playback;
  const looping = { time: 0, fire: () => tell(sound, "DidLoop", ++playback.loops) };
  const head = createPlayhead({
    length: () => playback.span[1] - playback.span[0],
    isLooped: () => playback.isInLoop,
    cues: () => (playback.isInLoop && listenedSignal(sound, "DidLoop") ? [looping] : []),
    onEnd: () => {
      if (readProperty<boolean>(sound, "Looped")) {
        retime(sound, playback.span[1]);
        return looping.fire();
      }
      // Quietly, since each client reaches the end for itself.
      storeProperty(sound, "Playing", false, true);
      retime(sound, 0);
      announcePlaying(sound);
      tell(sound, "Ended");
    },
  });
  const playback: Playback = { head, span: [0, math.huge], isInLoop: false, loops: 0 };
  head.start = readProperty(sound, "TimePosition");
  return (sound.state = playback);
}

function timeIn({ head, span }: Playback): number {
  return span[0] + placeOf(head);
}

function announcePlaying(sound: Node): void {
  for (const name of ["Playing", "IsPlaying", "IsPaused"]) announceChange(sound, name);
}

function retime(sound: Node, place = timeIn(playbackOf(sound))): void {
  const playback = playbackOf(sound);
  const whole = within([0, lengthOf(sound)], sound, "PlaybackRegion");
  const loop = readProperty<boolean>(sound, "Looped") && within(whole, sound, "LoopRegion");
  playback.isInLoop = loop !== false && math.max(place, whole[0]) >= loop[0];
  playback.span = !loop ? whole : playback.isInLoop ? loop : [whole[0], loop[1]];
  const speed = readProperty<boolean>(sound, "Playing")
    ? readProperty<number>(sound, "PlaybackSpeed")
    : 0;
  steer(playback.head, math.max(speed, 0), place - playback.span[0]);
}

function setPlaying(sound: Node, isPlaying: boolean, place?: number): void {
  const isNew = readProperty(sound, "Playing") !== isPlaying;
  storeProperty(sound, "Playing", isPlaying);
  retime(sound, place);
  if (isNew) announcePlaying(sound);
}

function shareCall(sound: Node, event: string): void {
  if (thisSide.kind !== "server") return;
  const [count] = ((sound.values?.get(LAST_CALL) ?? "0") as string).split(" ");
  storeProperty(sound, LAST_CALL, `${tonumber(count)! + 1} ${event} ${timeIn(playbackOf(sound))}`);
}

function perform(sound: Node, event: string, place?: number): void {
  if (event === "Sought") retime(sound, place);
  else setPlaying(sound, event === "Played" || event === "Resumed", place);
  if (event === "Stopped") playbackOf(sound).loops = 0;
  shareCall(sound, event);
  if (event !== "Sought") tell(sound, event);
}

follow("Sound", {
  of: TIMING,
  changed: (sound, name) => {
    if (sound.state !== undefined) retime(sound);
    if (name === "AudioContent") after(0, () => lengthOf(sound) > 0 && tell(sound, "Loaded"));
  },
});

/** A client that comes to a sound late finds it where the server has got to. */
function created(sound: Node): void {
  const servers = sound.origin?.state as Playback | undefined;
  if (servers || sound.values?.get("Playing") === true) retime(sound, servers && timeIn(servers));
}

export const behaviours: Record<string, Behaviour> = {
  Sound: {
    created,
    listened: (sound, signal) => {
      if (signal.name === "DidLoop") signal.onConnect = () => retime(sound);
    },
    properties: {
      ...withViews("AudioContent", { SoundId: AS_URI }),
      ...withViews("PlaybackSpeed", { Pitch: SAME }),
      ...withViews("RollOffMaxDistance", { MaxDistance: SAME }),
      ...withViews("RollOffMinDistance", { MinDistance: SAME }),
      ...withViews<number>("Volume", {}, (volume) => math.clamp(volume, 0, 10)),
      ...startingAs({ PlaybackLoudness: 0 }),
      Playing: { set: (sound, isPlaying: boolean) => setPlaying(sound, isPlaying) },
      [LAST_CALL]: {
        receive: (sound, call: string) => {
          const [, event, place] = call.split(" ");
          perform(sound, event, tonumber(place));
        },
      },
      IsPlaying: { get: (sound) => readProperty(sound, "Playing") },
      isPlaying: { get: (sound) => readProperty(sound, "Playing") },
      IsPaused: { get: (sound) => !readProperty<boolean>(sound, "Playing") },
      IsLoaded: { get: (sound) => lengthOf(sound) > 0 },
      TimeLength: { get: lengthOf },
      TimePosition: {
        get: (sound) => math.min(timeIn(playbackOf(sound)), lengthOf(sound)),
        set: (sound, place: number) => {
          writeProperty(sound, "TimePosition", place);
          perform(sound, "Sought", place);
        },
      },
    },
    methods: {
      // It starts where a script last put it.
      Play: (sound) => perform(sound, "Played", readProperty(sound, "TimePosition")),
      Stop: (sound) => {
        storeProperty(sound, "TimePosition", 0);
        perform(sound, "Stopped", 0);
      },
      Resume: (sound) => perform(sound, "Resumed"),
      Pause: (sound) => perform(sound, "Paused"),
    },
  },
  SoundService: {
    methods: {
      // It plays a copy that no script can reach.
      PlayLocalSound: (_, sound) => {
        if (!isA(nodeArgument(sound, 1), "Sound")) fail("PlayLocalSound must be given a Sound");
      },
    },
  },
};
