// Narrows a project's specs to those that the command line asks for.
import { resolve } from "node:path";
import { displayPath, toPosix } from "../support/paths";
import { specsReachedByChanges } from "./changed";
import type { Spec } from "./discovery";
import { testError } from "./errors";
import { lastFailures } from "./last-failures";
import type { Session } from "./session";

function asPattern(filter: string): RegExp | undefined {
  try {
    return new RegExp(filter, "i");
  } catch {
    return undefined;
  }
}

/** What an editor adds to a path, with or without a column. */
const LINE = /(?<=[^:]):(\d+)(?::\d+)?$/;

export function lineOf(filter: string): number | undefined {
  const line = LINE.exec(filter)?.[1];
  return line === undefined ? undefined : Number(line);
}

/** A filter is a path, a part of one or, as in Jest, a regular expression. Case does not matter. */
function matchesFilter(file: string, filter: string): boolean {
  const shown = displayPath(file).toLowerCase();
  const slashed = filter.replaceAll("\\", "/");
  const absolute = toPosix(resolve(slashed));
  return (
    shown.includes(slashed.toLowerCase()) ||
    `${toPosix(file)}/`.startsWith(`${absolute}/`) ||
    asPattern(filter)?.test(shown) === true
  );
}

export function isAskedFor(file: string, filters: string[]): boolean {
  return (
    filters.length === 0 || filters.some((filter) => matchesFilter(file, filter.replace(LINE, "")))
  );
}

export function selectSpecs(session: Session, own: Spec[], mayBeNone: boolean): Spec[] {
  const { workspace, options } = session;
  const { filters, shard } = options;
  const where = workspace.projectFile ?? workspace.folder;
  let matching = own.filter(
    ({ file, node }) => isAskedFor(file, filters) || isAskedFor(node.source?.file ?? file, filters),
  );
  if (matching.length === 0 && !mayBeNone)
    throw testError("no-matching-specs", filters, where, own.length);
  const narrow = (specs: Spec[], whyNone: string): void => {
    if (specs.length === 0 && matching.length > 0) options.warn({ message: whyNone });
    matching = specs;
  };
  if (options.onlyFailures) {
    const failures = lastFailures();
    narrow(
      matching.filter(({ file }) => failures.has(file)),
      "No spec failed when it last ran",
    );
  }
  const { changedSince } = options;
  if (changedSince !== undefined) {
    const reached = specsReachedByChanges(session, matching, changedSince);
    narrow(reached, `No change since ${changedSince} reaches a spec`);
  }
  // Dealt out in turn, so that a folder of slow specs is spread over every shard.
  return shard ? matching.filter((_, index) => index % shard.count === shard.index - 1) : matching;
}
