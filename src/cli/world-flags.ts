import type { Flag } from "./command";
import { PLACE_FLAG } from "./place-flag";

/** The flags of every command that runs a project's code. */
export const WORLD_FLAGS = {
  project: { value: "FILE", help: "The Rojo project. By default, the evident one" },
  ...PLACE_FLAG,
  vm: { value: "native|wasm", choices: ["native", "wasm"], help: "By default, native if built" },
  "no-install": { help: "Do not install missing packages" },
  "no-build": { help: "Do not compile a stale roblox-ts project" },
} as const satisfies Record<string, Flag>;
