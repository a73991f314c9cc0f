import type { Variant } from "../../src/project/tree";

/** Members that Roblox still has and the typings leave out, mostly old spellings. */
export const UNDECLARED_METHODS: Record<string, string[]> = {
  BasePart: ["breakJoints", "getMass", "makeJoints", "resize"],
  BodyPosition: ["lastForce"],
  CollectionService: ["GetCollection"],
  Controller: ["bindButton", "getButton"],
  Debris: ["addItem"],
  GlobalSettings: ["GetFFlag", "GetFVariable"],
  Humanoid: ["loadAnimation", "takeDamage"],
  InsertService: ["loadAsset"],
  Instance: [
    "Remove",
    "children",
    "clone",
    "destroy",
    "findFirstChild",
    "getChildren",
    "isDescendantOf",
    "remove",
  ],
  Lighting: ["getMinutesAfterMidnight", "setMinutesAfterMidnight"],
  Model: ["breakJoints", "makeJoints", "move", "moveTo"],
  NetworkReplicator: ["GetPlayer"],
  Object: ["isA"],
  Player: ["isFriendsWith", "waitForDataReady"],
  Players: ["getPlayers", "playerFromCharacter", "players"],
  PluginGui: ["BindToClose"],
  PointsService: ["AwardPoints", "GetAwardablePoints", "GetGamePointBalance", "GetPointBalance"],
  RocketPropulsion: ["fire"],
  ServiceProvider: ["getService", "service"],
  Sound: ["pause", "play", "stop"],
  VirtualInputManager: [
    "HandleGamepadAxisInput",
    "HandleGamepadButtonInput",
    "SendKeyEvent",
    "SendMouseButtonEvent",
    "SendMouseMoveDeltaEvent",
    "SendMouseMoveEvent",
    "SendMouseWheelEvent",
    "SendTextInputCharacterEvent",
    "SendTouchEvent",
    "WaitForInputEventsProcessed",
  ],
  WorldRoot: ["findPartOnRay", "findPartsInRegion3"],
};

const VALUE_KINDS =
  "Bool BrickColor CFrame Color3 DoubleConstrained Int IntConstrained Number Object Ray String Vector3";

export const UNDECLARED_EVENTS: Record<string, string[]> = {
  ...Object.fromEntries(VALUE_KINDS.split(" ").map((kind) => [`${kind}Value`, ["changed"]])),
  ClickDetector: ["mouseClick"],
  HopperBin: ["Deselected", "Selected"],
  Instance: ["childAdded"],
  Mouse: ["keyDown"],
  NetworkClient: ["ConnectionAccepted", "ConnectionFailed"],
  PointsService: ["PointsAwarded"],
  Selection: ["SelectionChanged"],
};

/** Services of Roblox's own command-line runner, with their methods. Test runners use them. */
export const UNDECLARED_SERVICES: Record<string, string[]> = {
  ProcessService: ["ExitAsync", "GetCommandLineArgs"],
};

/** Defaults that the database lacks, since files do not hold these properties under their names. */
export const UNRECORDED_DEFAULTS: Record<string, Record<string, Variant>> = {
  BillboardGui: { DistanceStep: { Float32: 0 } },
  MeshPart: { CollisionFidelity: { Enum: 2 } },
  PartOperation: { CollisionFidelity: { Enum: 0 } },
  TrussPart: { Style: { Enum: 0 } },
};
