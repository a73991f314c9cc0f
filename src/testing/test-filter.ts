// Says which of a spec's tests `-t` and `FILE:LINE` ask for.
import { linesBeforeHoisting } from "../world/compiled-scripts";
import { sourceLinesOf } from "../world/typescript-sources";
import type { World } from "../world/world";
import { fileOf } from "./discovery";
import { isAskedFor, lineOf } from "./selection";
import type { TestOptions } from "./session";

export function filtersTests({ namePattern, filters }: TestOptions): boolean {
  return namePattern !== undefined || filters.some((filter) => lineOf(filter) !== undefined);
}

function toSourceLine(file: string): (line: number) => number {
  const unhoisted = linesBeforeHoisting(file);
  return (line) => Math.abs(sourceLinesOf(file)?.lineOf(unhoisted(line)) ?? unhoisted(line));
}

/** Answers `selectTests` of `engine/drivers/spec-file.ts`. */
export function selectTests(
  world: World,
  { namePattern, filters }: TestOptions,
  request: string,
): boolean[] {
  const [id, ...rows] = request.split("\n");
  const spec = world.place.node(Number(id));
  const compiled = spec.source?.file ?? "";
  const wanted = filters
    .filter((filter) => [fileOf(spec), compiled].some((file) => isAskedFor(file, [filter])))
    .map(lineOf);
  const isByLine = wanted.length > 0 && !wanted.includes(undefined);
  const toLine = toSourceLine(compiled);
  const tests = rows.map((row) => {
    const [, lines = "", name = ""] = /^(\S*) (.*)$/s.exec(row) ?? [];
    return { name, lines: isByLine ? lines.split(",").map(Number).map(toLine) : [] };
  });
  // A line belongs to the last test or block that starts at or above it.
  const starts = tests.flatMap(({ lines }) => lines).sort((a, b) => a - b);
  const chosen = wanted.map((line = 0) => starts.findLast((start) => start > 0 && start <= line));
  return tests.map(
    ({ name, lines }) =>
      (namePattern?.test(name) ?? true) &&
      (!isByLine || lines.some((line) => chosen.includes(line))),
  );
}
