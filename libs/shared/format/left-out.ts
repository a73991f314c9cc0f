// Jest Roblox prints the properties that Roblox had in early 2022, less the hidden and deprecated
// ones. Printing others would break its snapshots, so those of the common classes are left out.

const TEXT =
  "FontFace FontSize LocalizedText OpenTypeFeatures OpenTypeFeaturesError TextColor " +
  "TextDirection TextWrap";

/** By the class that declares them: whole names, or patterns for them. */
const LEFT_OUT: Record<string, string | undefined> = {
  Animator: ".+",
  Attachment: "Rotation WorldRotation",
  BasePart:
    "AudioCanCollide .+Param[AB] .+SurfaceInput CollisionGroup CurrentPhysicalProperties " +
    "Elasticity EnableFluidForces Extents.+ Friction MaterialVariant ReceiveAge RotVelocity " +
    "SpecificGravity Velocity",
  BaseScript: "Enabled LinkedSource RunContext",
  Camera: "CoordinateFrame VRTiltAndRollEnabled",
  CanvasGroup: "Group.+",
  Decal: "AutoLocalize .+Map Emissive.+ Rotation Shiny Specular UV.+",
  Folder: ".+",
  FormFactorPart: ".+",
  GuiBase2d: "Localize Selection.+",
  GuiButton: ".+HapticEffect",
  GuiObject:
    "BackgroundColor BorderColor Draggable GuiState InputSink Interactable SelectionOrder " +
    "Transparency",
  Humanoid: "CollisionType EvaluateStateMachine .+Leg Torso",
  Instance: ".+",
  LuaSourceContainer: ".+",
  MeshPart: "Has.+ JointOffset",
  Model: "ModelStreamingMode",
  ModuleScript: ".+",
  Motor6D: ".+",
  Object: ".+",
  ProximityPrompt: "MaxIndicatorDistance",
  ScreenGui: "ClipToDeviceSafeArea SafeAreaCompatibility ScreenInsets",
  Script: ".+",
  Sky: "SkyboxOrientation",
  Sound:
    "AcousticSimulationEnabled EmitterSize LoopRegion MaxDistance MinDistance Pitch " +
    "PlaybackRegion.*",
  SurfaceGui: "MaxDistance",
  Team: "AutoColorCharacters Score",
  TextBox: TEXT,
  TextButton: TEXT,
  TextLabel: TEXT,
  TriangleMeshPart: "CollisionPrecision FluidFidelity",
  UICorner: "Top.+ Bottom.+",
  UIGradient: "Scale TileMode Type",
  UIListLayout: ".+Flex ItemLineAlignment Wraps",
  UIStroke: "Border.+ StrokeSizingMode ZIndex",
};

const OF_EVERY_CLASS = "%l.* .+Content LocalTransparencyModifier";

export function isLeftOut(className: string, owner: string, name: string): boolean {
  // A Tool was not yet a Model, and a CanvasGroup had a Transparency of its own.
  if (className === "Tool" && owner === "Model") return true;
  if (className === "CanvasGroup" && name === "Transparency") return false;
  return `${OF_EVERY_CLASS} ${LEFT_OUT[owner] ?? ""}`
    .split(" ")
    .some((pattern) => name.find(`^${pattern}$`)[0] !== undefined);
}
