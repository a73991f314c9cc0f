import type { Style } from "../../../support/style";
import type { FileCounts } from "../file-counts";
import {
  isListed,
  levelOf,
  percentage,
  type ProjectSummary,
  type ReportOptions,
  type Summary,
} from "../summary";

const HEADINGS = ["% Stmts", "% Branch", "% Funcs", "% Lines"];
const LAST_HEADING = "Uncovered Line #s";

/** Such as `4,9-12`. Where every line ran, these are the lines with a branch that did not. */
function uncoveredLines({ lines, branches }: FileCounts): string {
  const ranges: [number, number][] = [];
  lines.forEach(({ line, hits }, index) => {
    const open = index > 0 && lines[index - 1]?.hits === 0 ? ranges.at(-1) : undefined;
    if (hits === 0 && open) open[1] = line;
    else if (hits === 0) ranges.push([line, line]);
  });
  if (ranges.length > 0)
    return ranges.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join();
  return [...new Set(branches.filter(({ hits }) => hits === 0).map(({ line }) => line))].join();
}

function shortened(text: string, width: number): string {
  return text.length > width ? `...${text.slice(3 - width)}` : text;
}

export function table(project: ProjectSummary, options: ReportOptions, style?: Style): string {
  const rows: [label: string, Summary, uncovered: string][] = [[project.name, project, ""]];
  for (const folder of project.folders.filter((each) => isListed(each, options))) {
    if (folder.name) rows.push([` ${folder.name}`, folder, ""]);
    for (const file of folder.files.filter((each) => isListed(each, options)))
      rows.push([`${folder.name ? "  " : " "}${file.name}`, file, uncoveredLines(file.counts)]);
  }
  const widest = (column: 0 | 2): number =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0);
  const room = (options.maxCols || Infinity) - HEADINGS.join(" | ").length - " |  | ".length;
  const nameWidth = Math.min(widest(0), Math.max(20, room - LAST_HEADING.length));
  const lastWidth = Math.max(LAST_HEADING.length, Math.min(widest(2), room - nameWidth));

  const paints = { low: style?.red, medium: style?.yellow, high: style?.green };
  const line = ([label, { shares }, uncovered]: (typeof rows)[number]): string => {
    const figures = shares.map((share, index) => {
      const figure = String(percentage(share)).padStart(HEADINGS[index]?.length ?? 0);
      return paints[levelOf(share)]?.(figure) ?? figure;
    });
    const cells = [
      shortened(label, nameWidth).padEnd(nameWidth),
      ...figures,
      shortened(uncovered, lastWidth),
    ];
    return cells.join(" | ").trimEnd();
  };
  const heading = ["File".padEnd(nameWidth), ...HEADINGS, LAST_HEADING.padEnd(lastWidth)].join(
    " | ",
  );
  const rule = heading.replace(/[^|]/g, "-");
  return `${[rule, heading.trimEnd(), rule, ...rows.map(line), rule].join("\n")}\n`;
}
