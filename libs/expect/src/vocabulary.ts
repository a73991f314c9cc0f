export type WordKind = "method" | "no-op" | "negation" | "property";

/** Every name on an assertion. Metadata joins as a "property" when a matcher first sets it. */
export const kinds = new Map<string, WordKind>([
  ["value", "property"],
  ["is_array", "property"],
  ["enum_type", "property"],
  ["_negated", "property"],
  ["_wasNegated", "property"],
  ["_proxy", "property"],
  ["_message", "property"],
  ["_position", "property"],
  ["_self", "no-op"],
]);

export const methods = new Map<string, Callback>();

/** Insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
function editsBetween(from: string, to: string): number {
  const [a, b] = [from.lower().split(""), to.lower().split("")];
  const rows: number[][] = [];
  for (const i of $range(0, a.size())) {
    const row = [i];
    rows.push(row);
    for (const j of $range(1, b.size())) {
      if (i === 0) {
        row.push(j);
        continue;
      }
      const change = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = isSwap ? rows[i - 2][j - 2] + 1 : math.huge;
      row.push(math.min(change, swap, rows[i - 1][j] + 1, row[j - 1] + 1));
    }
  }
  return rows[a.size()][b.size()];
}

/** The chain word or matcher that `word` is most likely a slip for. */
export function closestWord(word: string): string | undefined {
  const allowed = word.size() > 5 ? 2 : 1;
  let closest: string | undefined;
  let fewest = allowed + 1;
  for (const [known, kind] of kinds) {
    if (kind === "property" || math.abs(known.size() - word.size()) > allowed) continue;
    const edits = editsBetween(word, known);
    if (edits < fewest || (edits === fewest && closest !== undefined && known < closest)) {
      closest = known;
      fewest = edits;
    }
  }
  return closest;
}
