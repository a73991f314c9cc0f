import { fail, notEmulated } from "../../kernel/errors";
import { toFloat32 } from "../float32";
import { type Args, variadic } from "../../kernel/varargs";
import { checkNumber } from "./arguments";
import { defineDatatype } from "./define";
import { checkEnumItem } from "./enum";
import { MATERIALS } from "./materials";
import { listFloats } from "./numbers";

const COMPONENTS: [name: string, min: number, max: number][] = [
  ["Density", 0.0001, 100],
  ["Friction", 0, 2],
  ["Elasticity", 0, 1],
  ["FrictionWeight", 0, 100],
  ["ElasticityWeight", 0, 100],
  ["AcousticAbsorption", 0, 1],
];

const fields = COMPONENTS.map(([name]) => name);

const physicalProperties = defineDatatype<PhysicalProperties, Record<string, number>>({
  name: "PhysicalProperties",
  fields,
  describe: (data) => listFloats(...fields.map((field) => data[field])),
});

function create(values: ReadonlyArray<unknown>, count: number): PhysicalProperties {
  const data: Record<string, number> = {};
  COMPONENTS.forEach(([name, min, max], at) => {
    const value = at < count ? checkNumber(values[at], at + 1, "new") : 1;
    data[name] = toFloat32(math.clamp(value, min, max));
  });
  return physicalProperties.create(data);
}

function construct(args: Args): PhysicalProperties {
  if (args.n === 3 || args.n === 5 || args.n === 6) return create(args, args.n);
  if (args.n !== 1) fail(`Invalid number of arguments: ${args.n}`);
  const material = checkEnumItem("Material", args[0]);
  const values = MATERIALS[material.Name] ?? notEmulated(`PhysicalProperties.new(${material})`);
  return create(values, values.size());
}

export const library = table.freeze({ new: variadic(construct) });
