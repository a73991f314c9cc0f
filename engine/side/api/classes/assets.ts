// Classes that name an asset twice: as a Content, and as the string that came before Content.
import type { Behaviour } from "../../tree/behaviour";
import { type Properties, SAME, startingAs, type View, withViews } from "../../tree/views";

export const AS_URI: View<Content> = {
  read: (content) => content.Uri ?? "",
  write: (uri: string) => Content.fromUri(uri),
};

/** `Image` goes with `ImageContent`, and `MeshId` with `MeshContent`. */
export function assets(names: string[], others?: Properties): Behaviour {
  let properties = others ?? {};
  for (const name of names) {
    const content = `${name.gsub("I[dD]$", "")[0]}Content`;
    properties = { ...properties, ...withViews(content, { [name]: AS_URI }) };
  }
  return { properties };
}

const MAPS = ["MetalnessMap", "NormalMap", "RoughnessMap"];
const fadesLocally = startingAs({ LocalTransparencyModifier: 0 });
const neverLoads = startingAs({ IsLoaded: false });

export const behaviours: Record<string, Behaviour> = {
  Animation: assets(["AnimationId"]),
  BackpackItem: assets(["TextureId"]),
  Beam: assets(["Texture"], fadesLocally),
  ClickDetector: assets(["CursorIcon"]),
  Decal: assets(MAPS, {
    ...fadesLocally,
    ...withViews("TextureContent", {
      Texture: AS_URI,
      ColorMap: AS_URI,
      ColorMapContent: SAME as View<Content>,
    }),
  }),
  FileMesh: assets(["MeshId", "TextureId"]),
  ImageButton: assets(["Image", "HoverImage", "PressedImage"], neverLoads),
  ImageHandleAdornment: assets(["Image"]),
  ImageLabel: assets(["Image"], neverLoads),
  MaterialVariant: assets(["ColorMap", ...MAPS]),
  MeshPart: assets(["MeshId", "TextureID"]),
  Pants: assets(["PantsTemplate"]),
  ParticleEmitter: assets(["Texture"], fadesLocally),
  Shirt: assets(["ShirtTemplate"]),
  SurfaceAppearance: assets(["ColorMap", ...MAPS]),
  Trail: assets(["Texture"], fadesLocally),
  VideoFrame: assets(["Video"], neverLoads),
};
