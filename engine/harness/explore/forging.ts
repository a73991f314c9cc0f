// Changes one argument of a remote call, as a client that the game cannot trust might.
import type { InstancePath, SentValue } from "../../../types/harness";
import { decodeBase64, encodeBase64 } from "../../values/base64";
import { chance, pick } from "./dice";
import { BOTS } from "./session";
import { NAN, NIL, toData } from "./values";

/** What a forger knows of the game. */
export interface Surroundings {
  random: Random;
  words: string[];
  /** The bots that are playing, of whom there is at least one. */
  players: string[];
  /** Arguments of other calls. */
  seen: SentValue[];
  /** The paths of the instances beside one. */
  siblingsOf: (path: InstancePath) => InstancePath[];
}

type Entries = [SentValue, SentValue][];

/** More than a key of a data store holds. */
const TOO_LONG_TO_SAVE = 4_200_000;

const instance = (path: InstancePath): SentValue => ({ type: "Instance", path });

export function anyValue({ random, players, seen, words }: Surroundings): SentValue {
  return pick<SentValue>(random, [
    NIL,
    true,
    pick(random, [1, 10, -1000]),
    NAN,
    words.isEmpty() ? "text" : pick(random, words),
    { type: "table", entries: [] },
    instance(["Players", pick(random, players)]),
    toData(Vector3.zero),
    seen.isEmpty() ? "text" : pick(random, seen),
  ]);
}

function otherNumber({ random, players }: Surroundings, old: number): SentValue {
  const userId = BOTS.indexOf(pick(random, players)) + 1;
  const near = [-old, -old, -1, 0, old + 0.5, old + 1, old * 1000, userId];
  const far = [-1e6, 2 ** 53, 1e308, math.huge, -math.huge, 0 / 0, 0 / 0, 0 / 0];
  return toData(pick(random, chance(random, 0.5) ? near : far));
}

function otherString({ random, words, players }: Surroundings, old: string): SentValue {
  if (!words.isEmpty() && chance(random, 0.2)) return pick(random, words);
  const badBytes = toData(old + string.char(255));
  return pick<SentValue>(random, [
    badBytes,
    badBytes,
    toData(string.char(255)),
    toData(string.char(97, 98, 99, 195)),
    "",
    `${old}x`,
    "%[(",
    pick(random, ["-1", "nan", "1e999"]),
    pick(random, players),
    { type: "long", length: pick(random, [1000, TOO_LONG_TO_SAVE]) },
  ]);
}

function otherInstance(around: Surroundings, path: InstancePath): SentValue {
  const { random, players } = around;
  const other = pick(random, players);
  const theirs = path.map((name) => (typeIs(name, "string") && BOTS.includes(name) ? other : name));
  const siblings = around.siblingsOf(path);
  const parent = path.filter((_, index) => index < path.size() - 1);
  const near = siblings.isEmpty() ? theirs : pick(random, siblings);
  return instance(
    pick(random, [theirs, theirs, near, near, parent, ["Players", other], ["Workspace", other]]),
  );
}

function otherBytes({ random }: Surroundings, base64: string): string {
  const bytes = decodeBase64(base64);
  const at = random.NextInteger(1, math.max(1, bytes.size()));
  const filler = string.char(pick(random, [0, 127, 255])).rep(pick(random, [1, 4]));
  const rest = chance(random, 0.2) ? "" : filler + bytes.sub(at + filler.size());
  return encodeBase64(bytes.sub(1, at - 1) + rest);
}

function otherEntries(around: Surroundings, old: Entries): Entries {
  const { random } = around;
  const entries = [...old];
  const at = random.NextInteger(0, math.max(0, old.size() - 1));
  if (old.isEmpty()) return [[1, anyValue(around)]];
  const [key, field] = old[at];
  if (chance(random, 0.75)) entries[at] = [key, forge(around, field)];
  else if (typeIs(key, "number")) entries.push([old.size() + 1, field]);
  else entries.push(["extra", anyValue(around)]);
  return entries;
}

function ofSameType(around: Surroundings, old: SentValue): SentValue | undefined {
  if (typeIs(old, "boolean")) return !old;
  if (typeIs(old, "number")) return otherNumber(around, old);
  if (typeIs(old, "string")) return otherString(around, old);
  if (old.type === "Instance") return otherInstance(around, old.path);
  if (old.type === "table") return { ...old, entries: otherEntries(around, old.entries) };
  if (old.type === "buffer" || old.type === "bytes") {
    return { ...old, base64: otherBytes(around, old.base64) };
  }
  if (old.type !== "datatype") return undefined;
  const part = otherNumber(around, 100);
  // The first three are a position, where there is one.
  return { ...old, parts: old.parts.map((each, index) => (index < 3 ? part : each)) };
}

export function forge(around: Surroundings, old: SentValue): SentValue {
  return (chance(around.random, 0.7) ? ofSameType(around, old) : undefined) ?? anyValue(around);
}
