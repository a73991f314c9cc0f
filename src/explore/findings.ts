// Gathers the sightings that have one cause.
import { stepsOf } from "./games";
import { byMerit, type Witness } from "./search";

export interface Finding extends Witness {
  /** What else the same unchecked argument leads to. */
  others: Witness[];
  /** The paths of what was written for it. */
  replay?: string;
  spec?: string;
  trace?: string;
}

/** An argument that a server trusts breaks it at several lines, by the value that it is given. */
function causeOf({ id, kind, story }: Witness): string {
  const forged = stepsOf(story).filter((step) => step.action === "send");
  const [only] = forged;
  if (!only || forged.length > 1) return id;
  const { path, args, changed = 1 } = only;
  // Many games send everything through one remote, with a name first.
  const topic = changed > 1 && typeof args[0] === "string" && args[0];
  return JSON.stringify([kind, path.at(-1), topic, changed]);
}

export function gather(witnesses: Witness[]): Finding[] {
  const byCause = new Map<string, Finding>();
  for (const witness of witnesses.toSorted(byMerit)) {
    const known = byCause.get(causeOf(witness));
    if (known) known.others.push(witness);
    else byCause.set(causeOf(witness), { ...witness, others: [] });
  }
  return [...byCause.values()];
}
