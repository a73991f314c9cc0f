import type { Flag } from "./command";

export const PLACE_FLAG = {
  place: { value: "FILE", help: "A .rbxl or .rbxlx file to lay the project over" },
} as const satisfies Record<string, Flag>;
