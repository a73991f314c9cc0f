// Writes a finding out as a Jest spec.
import { existsSync, mkdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { writeAtomically } from "../support/atomic-write";
import { luauLiteral, luauString } from "../support/luau";
import { toPosix } from "../support/paths";
import { oneLine } from "../support/terminal-text";
import { dateOf } from "../world/seed";
import type { Sighting } from "./games";
import type { Witness } from "./search";

/** A game can take longer than a test's usual five seconds. */
const TIMEOUT_MILLISECONDS = 120_000;

const FIRST_FIELDS = ["action", "who", "type", "path"];

function rank(field: string): number {
  return FIRST_FIELDS.indexOf(field) + 1 || Infinity;
}

/** As a person would write it. The keys are our own, and all plain names. */
function literal(value: unknown): string {
  if (typeof value !== "object" || value === null) return luauLiteral(value);
  const parts = Array.isArray(value)
    ? value.map(literal)
    : Object.entries(value)
        .filter(([, field]) => field !== undefined)
        .sort(([a], [b]) => rank(a) - rank(b) || 0)
        .map(([key, field]) => `${key} = ${literal(field)}`);
  return parts.length === 0 ? "{}" : `{ ${parts.join(", ")} }`;
}

const headlineOf = ({ failure }: Sighting): string => failure.message.split("\n", 1)[0] ?? "";

/** As a `require` in the spec would name it. */
function pathFrom(file: string, check: string): string {
  const path = toPosix(relative(dirname(resolve(file)), check)).replace(/\.luau?$/, "");
  return path.startsWith("../") ? path : `./${path}`;
}

/**
 * `besides` are the other findings that the same steps show. Returns the path of the file, which
 * is left alone if it is there, since somebody may have edited it.
 */
export function writeSpec(
  witness: Witness,
  besides: Sighting[],
  check: string | undefined,
  folder: string,
): string {
  const file = join(folder, `${witness.id}.spec.luau`);
  if (existsSync(file)) return file;
  const { seed, plan } = witness.scenario;
  const steps = witness.story.flatMap(({ text, step }) => [
    `\t\t-- ${oneLine(text)}`,
    ...(step ? [`\t\t${literal(step)},`] : []),
  ]);
  const accepted = besides
    .map(headlineOf)
    .filter((text) => !witness.failure.message.includes(text));
  const options = {
    seed,
    date: dateOf(seed),
    check: check === undefined ? undefined : pathFrom(file, check),
    leaks: plan.leaks?.side,
    accept: accepted.length > 0 ? [...new Set(accepted)] : undefined,
  };
  const lines = [
    'local harness = require("@studless/harness")',
    'local Jest = require("@studless/jest")',
    "",
    `Jest.test(${luauString(`is rid of: ${headlineOf(witness)}`)}, function()`,
    "\tharness.replay({",
    ...steps,
    `\t}, ${literal(options)})`,
    `end, ${TIMEOUT_MILLISECONDS})`,
  ];
  mkdirSync(folder, { recursive: true });
  writeAtomically(file, `${lines.join("\n")}\n`);
  return file;
}
