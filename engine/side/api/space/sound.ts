// No audio is loaded, so a sound has no length and plays until it is stopped.
import type { Behaviour } from "../../tree/behaviour";
import { fireEvent } from "../../tree/events";
import type { Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";
import { pack } from "../../../kernel/varargs";
import { AS_URI } from "../classes/assets";
import { getProperty, SAME, setProperty, startingAs, withViews } from "../../tree/views";

function transport(event: string, isPlaying: boolean) {
  return (sound: Node) => {
    setProperty(sound, "Playing", isPlaying);
    if (event === "Stopped") writeProperty(sound, "TimePosition", 0);
    fireEvent(sound, event, pack(getProperty(sound, "SoundId")));
  };
}

export const behaviours: Record<string, Behaviour> = {
  Sound: {
    properties: {
      ...withViews("AudioContent", { SoundId: AS_URI }),
      ...withViews<boolean>("Playing", {
        IsPlaying: { read: (isPlaying) => isPlaying },
        IsPaused: { read: (isPlaying) => !isPlaying },
      }),
      ...withViews("PlaybackSpeed", { Pitch: SAME }),
      ...withViews("RollOffMaxDistance", { MaxDistance: SAME }),
      ...withViews("RollOffMinDistance", { MinDistance: SAME }),
      ...withViews<number>("Volume", {}, (volume) => math.clamp(volume, 0, 10)),
      ...startingAs({ IsLoaded: false, PlaybackLoudness: 0, TimeLength: 0 }),
      isPlaying: { get: (sound) => readProperty(sound, "Playing") },
    },
    methods: {
      Play: transport("Played", true),
      Resume: transport("Resumed", true),
      Pause: transport("Paused", false),
      Stop: transport("Stopped", false),
    },
  },
};
