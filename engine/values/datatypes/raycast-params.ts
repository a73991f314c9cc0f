import { queryParamsLibrary } from "./query-params";
import { flag } from "./settings";

export const library = queryParamsLibrary("RaycastParams", { IgnoreWater: flag }, [
  "IgnoreWater",
  "Margin",
  "SizeGradient",
  "BruteForceAllSlow",
  "RespectCanCollide",
  "CollisionGroup",
]);
