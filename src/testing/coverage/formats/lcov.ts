import { relativePath } from "../../../support/paths";
import type { Counter, FileCounts } from "../file-counts";
import { shareOf } from "../summary";

function totals(prefix: string, counters: Counter[]): string {
  const { covered, total } = shareOf(counters);
  return `${prefix}F:${total}\n${prefix}H:${covered}\n`;
}

function record(
  { linesOf, functions, lines, decisions, branches }: FileCounts,
  root: string,
): string {
  const path = relativePath(root, linesOf);
  let text = `TN:\nSF:${path.replace(/[\r\n]/g, " ")}\n`;
  for (const { line, name } of functions) text += `FN:${line},${name}\n`;
  text += totals("FN", functions);
  for (const { hits, name } of functions) text += `FNDA:${hits},${name}\n`;
  for (const { line, hits } of lines) text += `DA:${line},${hits}\n`;
  text += totals("L", lines);
  decisions.forEach(({ line, hits }, block) =>
    hits.forEach((count, branch) => (text += `BRDA:${line},${block},${branch},${count}\n`)),
  );
  return `${text}${totals("BR", branches)}end_of_record\n`;
}

/** As bytes, since the collector would copy the many pieces of each record's text until the end. */
export function lcov(files: FileCounts[], root: string): Buffer {
  return Buffer.concat(files.map((counts) => Buffer.from(record(counts, root))));
}
