import { getProperty, setProperty, withViews } from "../../tree/views";
import type { Behaviour } from "../../tree/behaviour";
import { watchChanges, watchProperties } from "../../tree/changes";
import { fireEvent, signalOf } from "../../tree/events";
import { isA, type Node } from "../../tree/node";
import { defaultOf, readProperty } from "../../tree/values";
import { pack } from "../../../kernel/varargs";
import { numberArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { toFloat32 } from "../../../values/float32";

const SECONDS_PER_DAY = 24 * 3600;

function toSeconds(timeOfDay: string): number {
  const [hours, minutes, seconds] = timeOfDay.match("^(%-?%d+):?(%d*):?(%d*)");
  if (hours === undefined) fail(`Invalid time of day "${timeOfDay}"`);
  return tonumber(hours)! * 3600 + (tonumber(minutes) ?? 0) * 60 + (tonumber(seconds) ?? 0);
}

function toTimeOfDay(seconds: number): string {
  const whole = math.round(seconds) % SECONDS_PER_DAY;
  return "%02d:%02d:%02d".format(whole.idiv(3600), whole.idiv(60) % 60, whole % 60);
}

/** The reference says that these do not fire `LightingChanged`. */
const UNREPORTED = new Set(["FogColor", "FogEnd", "FogStart", "GlobalShadows", "Name"]);

function follow(lighting: Node): true {
  const report = (isSky: boolean) => fireEvent(lighting, "LightingChanged", pack(isSky));
  watchProperties(
    (node, name, old) => {
      if ((old ?? defaultOf(node.class, name)) !== readProperty(node, name)) report(false);
    },
    (owner, name) => owner === lighting.class && !UNREPORTED.has(name),
  );
  watchChanges({
    afterMove: (node, oldParent) => {
      if (isA(node, "Sky") && (node.parent === lighting || oldParent === lighting)) report(true);
    },
  });
  return true;
}

/** The latitude at which the sun passes overhead. */
const TILT_DEGREES = 23.5;

function sunDirection(lighting: Node): Vector3 {
  const turn = (toSeconds(getProperty(lighting, "TimeOfDay")) / (24 * 3600)) * 2 * math.pi;
  const lean = math.rad(getProperty<number>(lighting, "GeographicLatitude") - TILT_DEGREES);
  return new Vector3(
    math.sin(turn) * math.cos(lean),
    -math.cos(turn) * math.cos(lean),
    math.sin(lean),
  );
}

export const behaviours: Record<string, Behaviour> = {
  Lighting: {
    created: (lighting) => {
      signalOf(lighting, "LightingChanged").onConnect = () => (lighting.state ??= follow(lighting));
    },
    properties: withViews<string>(
      "TimeOfDay",
      {
        ClockTime: {
          read: (timeOfDay) => toFloat32(toSeconds(timeOfDay) / 3600),
          write: (hours: number) => toTimeOfDay(hours * 3600),
        },
      },
      (timeOfDay) => toTimeOfDay(toSeconds(timeOfDay)),
    ),
    methods: {
      GetSunDirection: sunDirection,
      GetMinutesAfterMidnight: (lighting) => toSeconds(getProperty(lighting, "TimeOfDay")) / 60,
      SetMinutesAfterMidnight: (lighting, minutes) =>
        setProperty(lighting, "TimeOfDay", toTimeOfDay(numberArgument(minutes, 1) * 60)),
    },
  },
};
