// No audio is loaded. A sound keeps time by the length that a test gives it, and fires its events.
import { mediaOf } from "../../../cloud/media";
import { pack } from "../../../kernel/varargs";
import { follow } from "../../space/follow";
import type { Behaviour } from "../../tree/behaviour";
import { announceChange, fireEvent, listenedSignal } from "../../tree/events";
import type { Node } from "../../tree/node";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { getProperty, SAME, startingAs, withViews } from "../../tree/views";
import { AS_URI } from "../classes/assets";
import { createPlayhead, placeOf, type Playhead, steer } from "./playhead";

const TIMING = ["AudioContent", "Looped", "PlaybackSpeed"];

function lengthOf(sound: Node): number {
  return mediaOf(getProperty(sound, "SoundId"))?.length ?? 0;
}

function tell(sound: Node, event: string, detail?: number): void {
  const id = getProperty(sound, "SoundId");
  fireEvent(sound, event, detail === undefined ? pack(id) : pack(id, detail));
}

function headOf(sound: Node): Playhead {
  if (sound.state) return sound.state as Playhead;
  let loops = 0;
  const isLooped = () => readProperty<boolean>(sound, "Looped");
  const looping = { time: 0, fire: () => tell(sound, "DidLoop", ++loops) };
  const head = createPlayhead({
    length: () => lengthOf(sound),
    isLooped,
    cues: () => (isLooped() && listenedSignal(sound, "DidLoop") ? [looping] : []),
    onEnd: () => {
      steer(head, 0, 0);
      // Quietly, since each client reaches the end for itself.
      storeProperty(sound, "Playing", false, true);
      announcePlaying(sound);
      tell(sound, "Ended");
    },
  });
  head.start = readProperty(sound, "TimePosition");
  return (sound.state = head);
}

function announcePlaying(sound: Node): void {
  for (const name of ["Playing", "IsPlaying", "IsPaused"]) announceChange(sound, name);
}

function retime(sound: Node, place?: number): void {
  const speed = readProperty<boolean>(sound, "Playing")
    ? readProperty<number>(sound, "PlaybackSpeed")
    : 0;
  steer(headOf(sound), math.max(speed, 0), place);
}

function setPlaying(sound: Node, isPlaying: boolean, place?: number): void {
  const isNew = readProperty(sound, "Playing") !== isPlaying;
  storeProperty(sound, "Playing", isPlaying);
  retime(sound, place);
  if (isNew) announcePlaying(sound);
}

function transport(
  event: string,
  isPlaying: boolean,
  place?: (sound: Node) => number,
): (sound: Node) => void {
  return (sound) => {
    setPlaying(sound, isPlaying, place?.(sound));
    tell(sound, event);
  };
}

/** It starts where a script last put it. */
const play = transport("Played", true, (sound) => readProperty(sound, "TimePosition"));

const stop = transport("Stopped", false, (sound) => {
  storeProperty(sound, "TimePosition", 0);
  return 0;
});

follow("Sound", {
  of: TIMING,
  changed: (sound) => sound.state !== undefined && retime(sound),
});

export const behaviours: Record<string, Behaviour> = {
  Sound: {
    created: (sound) => sound.values?.get("Playing") === true && retime(sound),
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
      Playing: {
        set: (sound, isPlaying: boolean) => setPlaying(sound, isPlaying),
        // A client is at the server's place in it.
        receive: (sound, isPlaying: boolean) => {
          const servers = sound.origin!.state as Playhead | undefined;
          setPlaying(sound, isPlaying, servers?.start);
          tell(sound, isPlaying ? "Played" : "Stopped");
        },
      },
      IsPlaying: { get: (sound) => readProperty(sound, "Playing") },
      isPlaying: { get: (sound) => readProperty(sound, "Playing") },
      IsPaused: { get: (sound) => !readProperty<boolean>(sound, "Playing") },
      IsLoaded: { get: (sound) => lengthOf(sound) > 0 },
      TimeLength: { get: lengthOf },
      TimePosition: {
        get: (sound) => placeOf(headOf(sound)),
        set: (sound, place: number) => {
          writeProperty(sound, "TimePosition", place);
          if (sound.state !== undefined) retime(sound, place);
        },
      },
    },
    methods: {
      Play: play,
      Stop: stop,
      Resume: transport("Resumed", true),
      Pause: transport("Paused", false),
    },
  },
};
