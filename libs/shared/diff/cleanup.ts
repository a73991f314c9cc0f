// Makes a diff of characters readable, by the steps of Neil Fraser's "Diff Strategies" (2006).
import { type Diff, DIFF_DELETE, DIFF_EQUAL, DIFF_INSERT, type Operation } from "./edits";
import { overlap, sharedEdge } from "./overlaps";

/** Common text, and the change that follows it. */
interface Block {
  common: string;
  deleted: string;
  inserted: string;
}

function toBlocks(diffs: Diff[]): Block[] {
  const blocks = [{ common: "", deleted: "", inserted: "" }];
  for (const [operation, text] of diffs) {
    const last = blocks[blocks.size() - 1];
    if (operation === DIFF_DELETE) last.deleted += text;
    else if (operation === DIFF_INSERT) last.inserted += text;
    else if (changeSize(last) === 0) last.common += text;
    else blocks.push({ common: text, deleted: "", inserted: "" });
  }
  return blocks;
}

function changeSize({ deleted, inserted }: Block): number {
  return math.max(deleted.size(), inserted.size());
}

/** Common text that is no longer than the changes on both its sides is chance, and joins them. */
function absorbChanceMatches(blocks: Block[]): Block[] {
  const kept: Block[] = [];
  for (let block of blocks) {
    while (kept.size() > 0) {
      const previous = kept[kept.size() - 1];
      if (block.common.size() > math.min(changeSize(previous), changeSize(block))) break;
      previous.deleted += block.common + block.deleted;
      previous.inserted += block.common + block.inserted;
      block = kept.pop()!;
    }
    kept.push(block);
  }
  return kept;
}

/** Back to a list, with what both sides of a change start or end with counted as common. */
function toDiffs(blocks: Block[]): Diff[] {
  const diffs: Diff[] = [];
  const add = (operation: Operation, text: string): void => {
    if (text !== "") diffs.push([operation, text]);
  };
  let carried = "";
  for (const { common, deleted, inserted } of blocks) {
    const head = sharedEdge(deleted, inserted, 1);
    const tail = sharedEdge(deleted.sub(head + 1), inserted.sub(head + 1), -1);
    add(DIFF_EQUAL, carried + common + inserted.sub(1, head));
    add(DIFF_DELETE, deleted.sub(head + 1, -tail - 1));
    add(DIFF_INSERT, inserted.sub(head + 1, -tail - 1));
    carried = inserted.sub(inserted.size() - tail + 1);
  }
  add(DIFF_EQUAL, carried);
  return diffs;
}

function isLoneEdit(diffs: Diff[], index: number): boolean {
  return diffs[index - 1][0] === DIFF_EQUAL && diffs[index + 1][0] === DIFF_EQUAL;
}

/** Slides a lone edit over a whole neighbour, where that leaves one piece fewer. */
function swallowNeighbours(diffs: Diff[]): boolean {
  const count = diffs.size();
  // roblox-ts would read the bound of a `for` loop only once.
  let index = 0;
  while (++index < diffs.size() - 1) {
    if (!isLoneEdit(diffs, index)) continue;
    const [before, edit, after] = [diffs[index - 1], diffs[index], diffs[index + 1]];
    if (edit[1].sub(-before[1].size()) === before[1]) {
      edit[1] = before[1] + edit[1].sub(1, -before[1].size() - 1);
      after[1] = before[1] + after[1];
      diffs.remove(index - 1);
    } else if (edit[1].sub(1, after[1].size()) === after[1]) {
      before[1] += after[1];
      edit[1] = edit[1].sub(after[1].size() + 1) + after[1];
      diffs.remove(index + 1);
    }
  }
  return diffs.size() < count;
}

function has(text: string, pattern: string): boolean {
  return text.find(pattern)[0] !== undefined;
}

/** How natural a cut after byte `at` is, from 0 within a word to 6 at the edge of `from` to `to`. */
function cutScore(text: string, from: number, at: number, to: number): number {
  if (at < from || at >= to) return 6;
  const left = text.sub(math.max(from, at - 2), at);
  const right = text.sub(at + 1, math.min(to, at + 4));
  if (has(left, "\n\r?\n$") || has(right, "^\r?\n\r?\n")) return 5;
  const pair = text.sub(at, at + 1);
  if (has(pair, "[\t-\r]")) return 4;
  if (has(pair, "[^%w ] ")) return 3;
  if (has(pair, " ")) return 2;
  return has(pair, "%W") ? 1 : 0;
}

/** Slides each lone edit to the last of its most natural places. */
function alignToWords(diffs: Diff[]): void {
  let index = 0;
  while (++index < diffs.size() - 1) {
    if (!isLoneEdit(diffs, index)) continue;
    const [before, edit, after] = [diffs[index - 1], diffs[index], diffs[index + 1]];
    const text = before[1] + edit[1] + after[1];
    const length = edit[1].size();
    let cut = before[1].size() - sharedEdge(before[1], edit[1], -1);
    let [best, bestScore] = [cut, -1];
    do {
      const stop = cut + length;
      const score = cutScore(text, 1, cut, stop) + cutScore(text, cut + 1, stop, text.size());
      if (score >= bestScore) [best, bestScore] = [cut, score];
      cut++;
    } while (text.sub(cut, cut) === text.sub(cut + length, cut + length));
    before[1] = text.sub(1, best);
    edit[1] = text.sub(best + 1, best + length);
    after[1] = text.sub(best + length + 1);
    const count = diffs.size();
    if (after[1] === "") diffs.remove(index + 1);
    if (before[1] === "") diffs.remove(index - 1);
    index -= count - diffs.size();
  }
}

/** Where half of a deletion or of its insertion overlaps the other, that part is common. */
function extractOverlaps(diffs: Diff[]): void {
  let index = 0;
  while (++index < diffs.size()) {
    let [left, right] = [diffs[index - 1], diffs[index]];
    if (left[0] !== DIFF_DELETE || right[0] !== DIFF_INSERT) continue;
    const [forward, backward] = [overlap(left[1], right[1]), overlap(right[1], left[1])];
    const length = math.max(forward, backward);
    if (2 * length >= math.min(left[1].size(), right[1].size())) {
      if (backward > forward) [left, right] = [right, left];
      diffs[index - 1] = [left[0], left[1].sub(1, -length - 1)];
      diffs[index] = [right[0], right[1].sub(length + 1)];
      diffs.insert(index++, [DIFF_EQUAL, right[1].sub(1, length)]);
    }
    index++;
  }
}

export function cleanupSemantic(raw: Diff[]): Diff[] {
  const blocks = toBlocks(raw);
  const absorbed = absorbChanceMatches(blocks);
  let diffs = raw;
  if (absorbed.size() < blocks.size()) {
    diffs = toDiffs(absorbed);
    while (swallowNeighbours(diffs)) diffs = toDiffs(toBlocks(diffs));
  }
  alignToWords(diffs);
  extractOverlaps(diffs);
  return diffs;
}
