// Classes whose only behaviour is a first value that files never store, or a view of a property.
import type { Behaviour } from "../../tree/behaviour";
import { AS_BRICK_COLOR, type Properties, SAME, startingAs, withViews } from "../../tree/views";

const starting = (values: Record<string, defined>) => ({ properties: startingAs(values) });
const fadesLocally = starting({ LocalTransparencyModifier: 0 });

let bodyColors: Properties = {};
for (const limb of ["Head", "LeftArm", "LeftLeg", "RightArm", "RightLeg", "Torso"]) {
  const views = withViews(`${limb}Color3`, { [`${limb}Color`]: AS_BRICK_COLOR });
  bodyColors = { ...bodyColors, ...views };
}

export const behaviours: Record<string, Behaviour> = {
  BodyColors: { properties: bodyColors },
  Dialog: starting({ InUse: false }),
  Explosion: fadesLocally,
  Fire: fadesLocally,
  GuiBase3d: { properties: withViews("Color3", { Color: AS_BRICK_COLOR }) },
  LocalizationService: starting({ RobloxLocaleId: "en-us", SystemLocaleId: "en-us" }),
  // There is no loading screen to remove.
  ReplicatedFirst: { methods: { RemoveDefaultLoadingScreen: () => {} } },
  Smoke: fadesLocally,
  Sparkles: {
    properties: { ...fadesLocally.properties, ...withViews("SparkleColor", { Color: SAME }) },
  },
};
