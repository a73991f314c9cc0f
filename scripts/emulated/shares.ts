// Asks the built engine which of the methods that a game's scripts can call it emulates.
import { classNames, findClass } from "../../src/project/reflection";
import { selectVm } from "../../src/vm/select";
import { World } from "../../src/world/world";

export interface Share {
  className: string;
  emulated: string[];
  missing: string[];
}

async function methodsWithBehaviour(): Promise<Map<string, string[]>> {
  const world = new World({
    name: "Game",
    className: "DataModel",
    properties: {},
    children: [],
    files: [],
  });
  const worker = (await selectVm(undefined, () => {})).startWorker({ chunks: () => world });
  const methods = new Map<string, string[]>();
  const outcome = await worker.run(world.job("emulated", {}), (event) => {
    const told = event as { kind: string; className: string; methods: string[] };
    if (told.kind === "emulated") methods.set(told.className, told.methods);
  });
  worker.stop();
  if (outcome) throw new Error(`The engine did not answer: ${JSON.stringify(outcome)}`);
  return methods;
}

function lineageOf(className: string | undefined): string[] {
  return className === undefined ? [] : [className, ...lineageOf(findClass(className)?.superclass)];
}

/** One for each class that declares such methods. Old spellings, such as `isA`, are not counted. */
export async function emulatedShares(): Promise<Share[]> {
  const given = await methodsWithBehaviour();
  return classNames().flatMap((className) => {
    const { methods = [], reserved = {}, internal } = findClass(className) ?? {};
    const callable = internal
      ? []
      : methods.filter((name) => /^[A-Z]/.test(name) && !reserved[name]);
    // A method of an abstract class may get its behaviour from the subclass that scripts meet.
    const relatives = [...given.keys()].filter(
      (other) => lineageOf(className).includes(other) || lineageOf(other).includes(className),
    );
    const known = new Set(relatives.flatMap((other) => given.get(other) ?? []));
    const emulated = callable.filter((name) => known.has(name));
    const missing = callable.filter((name) => !known.has(name));
    return callable.length > 0 ? [{ className, emulated, missing }] : [];
  });
}
