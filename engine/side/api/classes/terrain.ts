import { toEnumItem } from "../../../values/datatypes/enum";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { requireArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";

type Rgb = [red: number, green: number, blue: number];

function colorsOf(terrain: Node): Record<string, Rgb | undefined> {
  const stored = terrain.class.facts.defaults!.MaterialColors as Record<string, object>;
  return (terrain.state ??= table.clone(stored.MaterialColors)) as Record<string, Rgb>;
}

function materialName(terrain: Node, value: unknown): string {
  requireArgument(value, 1);
  const name = toEnumItem("Material", value)?.Name;
  return name !== undefined && colorsOf(terrain)[name]
    ? name
    : fail("Unsupported terrain material");
}

export const behaviours: Record<string, Behaviour> = {
  Terrain: {
    methods: {
      GetMaterialColor: (terrain, material) => {
        const [red, green, blue] = colorsOf(terrain)[materialName(terrain, material)]!;
        return Color3.fromRGB(red, green, blue);
      },
      SetMaterialColor: (terrain, material, color) => {
        const { R, G, B } = typedArgument("Color3", color, 2);
        const rgb = [R, G, B].map((channel) => math.round(math.clamp(channel, 0, 1) * 255));
        colorsOf(terrain)[materialName(terrain, material)] = rgb as Rgb;
      },
    },
  },
};
