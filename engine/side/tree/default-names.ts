import type { Class } from "./class";

/** The classes whose new instances Roblox does not name after the class. */
const DEFAULT_NAMES: Record<string, string | undefined> = {
  BindableEvent: "Event",
  BindableFunction: "Function",
  BlockMesh: "Mesh",
  BloomEffect: "Bloom",
  BlurEffect: "Blur",
  BodyColors: "Body Colors",
  ColorCorrectionEffect: "ColorCorrection",
  CornerWedgePart: "CornerWedge",
  CylinderMesh: "Mesh",
  DepthOfFieldEffect: "DepthOfField",
  Hint: "Message",
  Pants: "Clothing",
  RunService: "Run Service",
  ScriptContext: "Script Context",
  Shirt: "Clothing",
  ShirtGraphic: "Shirt Graphic",
  SpecialMesh: "Mesh",
  SunRaysEffect: "SunRays",
  TeleportService: "Teleport Service",
  TrussPart: "Truss",
  UnionOperation: "Union",
  WedgePart: "Wedge",
};

export function defaultNameOf({ name, lineage }: Class): string {
  return lineage.has("ValueBase") ? "Value" : (DEFAULT_NAMES[name] ?? name);
}
