const MARK = /^\t*-- (.+):(\d+)\s*$/;

/**
 * The source line of each compiled one, from comments such as `-- Hud.tsx:12`, which the plugin of
 * `@studless/solid` leaves before statements. One holds until the next, or the end of its block.
 */
export function markedLines(luau: string, sourceName: string): Map<number, number> {
  const lines = new Map<number, number>();
  const lineAtDepth: (number | undefined)[] = [];
  luau.split("\n").forEach((text, index) => {
    const depth = text.search(/[^\t]/);
    if (depth < 0) return;
    lineAtDepth.length = depth + 1;
    const mark = MARK.exec(text);
    if (mark?.[1] === sourceName) lineAtDepth[depth] = Number(mark[2]);
    const line = lineAtDepth.findLast((each) => each !== undefined);
    if (line !== undefined) lines.set(index + 1, line);
  });
  return lines;
}
