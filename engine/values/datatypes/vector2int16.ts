import { int16VectorLibrary } from "./int16-vector";

export const library = int16VectorLibrary("Vector2int16", ["X", "Y"]);
