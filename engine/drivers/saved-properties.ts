// Tells `studless build` what a property that files do not hold, such as `Position`, has set.
import { emitEvent } from "../kernel/events";
import { handleOf } from "../side/tree/handle";
import { nodeById } from "../side/tree/place";

/** `src/world/saved-properties.ts` writes these. */
interface Pair {
  /** The instance as tests see it. */
  tested: number;
  /** Its twin, which lacks the `unsaved` properties. */
  built: number;
  unsaved: string[];
  className: string;
}

type Properties = Record<string, unknown>;

function read(instance: Properties, name: string): unknown {
  const [isEmulated, value] = pcall(() => instance[name]);
  return isEmulated ? value : undefined;
}

/** As a project file would write it. */
function plain(value: unknown): unknown {
  if (typeIs(value, "CFrame")) return [...value.GetComponents()];
  if (typeIs(value, "Vector3")) return [value.X, value.Y, value.Z];
  return typeIs(value, "Color3") ? [value.R, value.G, value.B] : value;
}

export function drive(job: { twins: Pair[]; savedByClass: Record<string, string[]> }): void {
  for (const { tested, built, unsaved, className } of job.twins) {
    const [original, twin] = [tested, built].map(
      (id) => handleOf(nodeById(id)) as unknown as Properties,
    );
    const differs = (name: string) => read(original, name) !== read(twin, name);
    const values = job.savedByClass[className].filter(differs).map((name) => {
      twin[name] = original[name];
      return [name, plain(original[name])];
    });
    emitEvent({ kind: "saved", values, lost: unsaved.filter(differs) });
  }
}
