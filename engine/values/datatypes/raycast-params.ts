import { queryParamsLibrary } from "./query-params";
import { flag } from "./settings";

export const library = queryParamsLibrary("RaycastParams", { IgnoreWater: flag }, [
  "IgnoreWater",
  "BruteForceAllSlow",
  "RespectCanCollide",
  "CollisionGroup",
]);
