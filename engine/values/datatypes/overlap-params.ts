import { toFloat32 } from "../float32";
import { type Check, checkNumber } from "./arguments";
import { queryParamsLibrary } from "./query-params";
import { integer } from "./settings";

const checkTolerance: Check<number> = (value, position, callee) =>
  toFloat32(math.clamp(checkNumber(value, position, callee), 0, 0.05));

export const library = queryParamsLibrary(
  "OverlapParams",
  { MaxParts: integer(0), Tolerance: { initial: 0, check: checkTolerance } },
  ["MaxParts", "Tolerance", "BruteForceAllSlow", "RespectCanCollide", "CollisionGroup"],
);
