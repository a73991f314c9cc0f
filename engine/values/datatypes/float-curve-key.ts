import { checkFloat } from "./arguments";
import { curveKeyLibrary } from "./curve-key";

export const library = curveKeyLibrary("FloatCurveKey", checkFloat);
