import { int16VectorLibrary } from "./int16-vector";

export const library = int16VectorLibrary("Vector3int16", ["X", "Y", "Z"]);
