import { defineDatatype } from "./define";
import { listVector } from "./numbers";

interface Data {
  Instance: Instance;
  Position: Vector3;
  Normal: Vector3;
  Material: Enum.Material;
  Distance: number;
}

export const createRaycastResult = defineDatatype<RaycastResult, Data>({
  name: "RaycastResult",
  fields: ["Instance", "Position", "Normal", "Material", "Distance"],
  describe: ({ Instance: part, Position, Normal, Material }) =>
    `RaycastResult{${part} @ ${listVector(Position)}; normal = ${listVector(Normal)}; material = ${Material.Name}}`,
}).create;
