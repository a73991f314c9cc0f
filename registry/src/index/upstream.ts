// Looks packages up in the upstream index, as a client would.
import { setTimeout as sleep } from "node:timers/promises";
import {
  openRegistry,
  redact,
  type Registry as Index,
  type RegistryDependency,
} from "../../../src/packages/index";
import { StudlessError } from "../../../src/support/errors";
import { Refusal } from "../errors";

const FRESH_MS = 60_000;
/** Wally gives up on a publish after 30 seconds, and should hear why before that. */
const PATIENCE_MS = 20_000;

/** Installable versions, by index and name. */
const recent = new Map<string, { versions: string[]; at: number }>();

/** Asks the upstream and then its fallbacks, until one says that the question is settled. */
async function walk(upstream: string, ask: (index: Index) => Promise<boolean>): Promise<boolean> {
  const indexes = new Set([upstream]);
  for (const url of indexes) {
    const index = await openRegistry(url);
    if (await ask(index).finally(() => index.close())) return true;
    for (const fallback of index.fallbacks) indexes.add(fallback);
  }
  return false;
}

/** `subject` is what cannot be checked without an answer. */
async function askUpstream(
  upstream: string,
  subject: string,
  ask: (index: Index) => Promise<boolean>,
): Promise<boolean> {
  const unreachable = (cause: string): Refusal =>
    new Refusal(
      424,
      `${subject} cannot be checked, because the upstream registry ${redact(upstream)} ${cause}. Nothing was published. Try again later`,
    );
  const asking = walk(upstream, ask).catch((error: unknown) => {
    throw error instanceof StudlessError ? unreachable(`cannot be read (${error.code})`) : error;
  });
  const answer = await Promise.race([asking, sleep(PATIENCE_MS, undefined, { ref: false })]);
  if (answer === undefined) throw unreachable("does not answer");
  return answer;
}

export function isUpstreamScope(upstream: string, scope: string): Promise<boolean> {
  return askUpstream(upstream, "The new scope", (index) => index.hasScope(scope));
}

/** The dependencies that it cannot meet. Only a yes is taken from the cache. */
export async function lacksUpstream(
  upstream: string,
  dependencies: RegistryDependency[],
): Promise<RegistryDependency[]> {
  for (const [key, { at }] of recent) if (Date.now() - at > FRESH_MS) recent.delete(key);
  const isUnmet = ({ name, requirement }: RegistryDependency): boolean =>
    !recent.get(`${upstream} ${name}`)?.versions.some((version) => requirement.matches(version));
  const unsure = dependencies.filter(isUnmet);
  if (unsure.length === 0) return [];

  const names = new Set(unsure.map(({ name }) => name));
  await askUpstream(upstream, "The dependencies", async (index) => {
    for (const name of names) {
      const candidates = await index.versionsOf(name);
      if (!candidates) continue;
      const versions = candidates.flatMap((each) => (each.yanked ? [] : each.manifest.version));
      recent.set(`${upstream} ${name}`, { versions, at: Date.now() });
      names.delete(name);
    }
    return names.size === 0;
  });
  return unsure.filter(isUnmet);
}
