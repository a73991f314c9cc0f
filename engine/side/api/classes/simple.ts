// Classes whose only behaviour is a first value that files never store, or a view of a property.
import type { Behaviour } from "../../tree/behaviour";
import { fireEvent } from "../../tree/events";
import { readProperty } from "../../tree/values";
import { pack } from "../../../kernel/varargs";
import { FORWARD, POSITION, RIGHT, UP } from "../../space/frame-views";
import { AS_BRICK_COLOR, type Properties, SAME, startingAs, withViews } from "../../tree/views";

const starting = (values: Record<string, defined>) => ({ properties: startingAs(values) });
const fadesLocally = starting({ LocalTransparencyModifier: 0 });
const unoccupied: Behaviour = { properties: { Occupant: { initial: () => undefined } } };

let bodyColors: Properties = {};
for (const limb of ["Head", "LeftArm", "LeftLeg", "RightArm", "RightLeg", "Torso"]) {
  const views = withViews(`${limb}Color3`, { [`${limb}Color`]: AS_BRICK_COLOR });
  bodyColors = { ...bodyColors, ...views };
}

export const behaviours: Record<string, Behaviour> = {
  Accoutrement: {
    properties: withViews("AttachmentPoint", {
      AttachmentPos: POSITION,
      AttachmentForward: FORWARD,
      AttachmentRight: RIGHT,
      AttachmentUp: UP,
    }),
  },
  BodyColors: { properties: bodyColors },
  Dialog: starting({ InUse: false }),
  Explosion: fadesLocally,
  Fire: fadesLocally,
  GuiBase3d: { properties: withViews("Color3", { Color: AS_BRICK_COLOR }) },
  LocalizationService: starting({ RobloxLocaleId: "en-us", SystemLocaleId: "en-us" }),
  // There is no loading screen to remove.
  ReplicatedFirst: { methods: { RemoveDefaultLoadingScreen: () => {} } },
  Seat: unoccupied,
  Smoke: fadesLocally,
  Sparkles: {
    properties: { ...fadesLocally.properties, ...withViews("SparkleColor", { Color: SAME }) },
  },
  Tool: {
    properties: withViews("Grip", {
      GripPos: POSITION,
      GripForward: FORWARD,
      GripRight: RIGHT,
      GripUp: UP,
    }),
    methods: {
      Activate: (tool) => {
        if (readProperty<boolean>(tool, "Enabled")) fireEvent(tool, "Activated", pack());
      },
      Deactivate: (tool) => fireEvent(tool, "Deactivated", pack()),
    },
  },
  VehicleSeat: unoccupied,
};
