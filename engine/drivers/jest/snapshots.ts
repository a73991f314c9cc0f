// Snapshots live in files, which only the tool can reach. `src/testing/snapshots` is the other end.
import { fetchData, importModule } from "../../host";
import { findClass } from "../../side/tree/class";
import { nodeBehind } from "../../side/tree/handle";
import { emitEvent } from "../../kernel/events";

interface InlineCall {
  script: string;
  line: number;
  ordinal: number;
  matcherName: string;
  hasSnapshot: boolean;
}

interface Check {
  key: string;
  text?: string;
  isInline: boolean;
  outcome: string;
  site?: number;
  ticket?: number;
}

/** Events are UTF-8, and a snapshot may hold any bytes. */
function escapeBytes(text: string): string {
  return text.gsub("[^ -$&-~\n]", (byte) => "%%%02x".format(byte.byte()[0]))[0];
}

function save(checks: Check[], unfinished: string[]): void {
  emitEvent({
    kind: "snapshots",
    checks: checks.map(({ key, text, isInline, outcome, site, ticket }) => ({
      key: escapeBytes(key),
      text: text === undefined ? undefined : escapeBytes(text),
      isInline,
      outcome,
      site,
      ticket,
    })),
    unfinished: unfinished.map(escapeBytes),
  });
}

function locate({ line, ordinal, matcherName, hasSnapshot, script: name }: InlineCall): object {
  return fetchData(`inline-site/${line}/${ordinal}/${matcherName}/${hasSnapshot}/${name}`);
}

function load(spec: Instance): object | undefined {
  const stored = fetchData(`snapshots/${nodeBehind(spec)!.placeId!}`);
  return stored && { ...stored, entries: new Map(stored.entries as Array<[string, string]>) };
}

function compare(spec: Instance, subject: Instance, key: string, options: object): object {
  const { compareScreenshot } = importModule<typeof import("./screenshots")>(
    "drivers/jest/screenshots",
  );
  return compareScreenshot(spec, subject, escapeBytes(key), options);
}

/** The `SnapshotStore` of `libs/jest/src/snapshot-store.ts`. */
export const snapshots = { load, locate, compare, save };

/** Stands in for `ReflectionService:GetPropertiesOfClass`, by which Instances are printed. */
export function propertiesOf(className: string): Array<{ Name: string; Owner: string }> {
  const properties: Array<{ Name: string; Owner: string }> = [];
  for (let owner = findClass(className); owner; owner = owner.superclass) {
    for (const [name] of pairs(owner.facts.properties ?? {})) {
      properties.push({ Name: name, Owner: owner.name });
    }
  }
  return properties;
}
