import type { ClassFacts } from "../../src/project/reflection";
import type { Reserved } from "../../types/reflection";
import { declaredClasses, type DeclaredClass, FOR_GAMES } from "./declarations";

/** Where Roblox's reference keeps from games what the typings give them. */
const ALSO_RESERVED: Record<string, Reserved> = {
  Lighting: { LightingStyle: "write", PrioritizeLightingQuality: "write" },
  LuaSourceContainer: { Source: "use" },
  ModuleScript: { Source: "use" },
  PartOperation: { RenderFidelity: "write", SmoothingAngle: "write" },
  Script: { Source: "use" },
  TriangleMeshPart: { CollisionFidelity: "write", FluidFidelity: "write" },
  Workspace: { FilteringEnabled: "write" },
};

/** Marks what is declared for plugins and not for games. */
export function addRights(classes: ClassFacts[], declared: Map<string, DeclaredClass>): void {
  const forGames = declaredClasses([FOR_GAMES]);
  for (const facts of classes) {
    const reserved: Reserved = {};
    for (const [name, { kind, writable }] of declared.get(facts.name)?.members ?? []) {
      const granted = forGames.get(facts.name)?.members.get(name);
      // All of a face's controls are for plugins, though the typings list them for games.
      if (!granted?.readable || (facts.name === "FaceControls" && kind === "property")) {
        reserved[name] = "use";
      } else if (writable && !granted.writable) {
        reserved[name] = "write";
      }
    }
    facts.reserved = { ...reserved, ...ALSO_RESERVED[facts.name] };
  }
}
