// Which cells of a grid each object takes. A line is a row, or a column in a vertical grid.

export interface Span {
  /** Cells along its line. */
  cells: number;
  lines: number;
}

export interface Area extends Span {
  cell: number;
  line: number;
}

/** Fills lines in order, going around what reaches down from an earlier line. */
export function fillCells(spans: Span[], perLine: number): Area[] {
  let tall: Area[] = [];
  let cell = 0;
  let line = 0;
  const startLine = (wanted: number) => {
    cell = 0;
    line = wanted;
    if (tall.size() > 0) tall = tall.filter((area) => area.line + area.lines > line);
  };
  return spans.map(({ cells, lines }) => {
    let hasTriedWholeLine = cell === 0;
    for (;;) {
      if (cell > 0 && cell + cells > perLine) {
        // No later line has more room until something tall ends, however far away that is.
        const firstEnd = tall.reduce((least, a) => math.min(least, a.line + a.lines), math.huge);
        startLine(hasTriedWholeLine ? firstEnd : line + 1);
        hasTriedWholeLine = true;
      }
      const blocker = tall.find(
        (area) => area.cell < cell + cells && cell < area.cell + area.cells,
      );
      if (!blocker) break;
      cell = blocker.cell + blocker.cells;
    }
    const area = { cell, line, cells, lines };
    if (lines > 1) tall.push(area);
    cell += cells;
    return area;
  });
}
