import { curveKeyLibrary } from "./curve-key";

export const library = curveKeyLibrary("ValueCurveKey", (value) => value);
