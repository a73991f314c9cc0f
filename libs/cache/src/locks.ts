//!optimize 2
// The locked slots, as a tree of 32-bit words five levels deep. A bit of a leaf stands for a slot,
// and a bit higher up for a full word below it. A list of free slots would be as quick, but would
// lose the ring's order.

/** Where a slot or a word is recorded in the tree. */
export interface Position {
  readonly word: Word;
  readonly bit: number;
}

export interface Word extends Position {
  bits: number;
  /** The first slot below this word, and how many each of its bits covers. */
  readonly first: number;
  readonly span: number;
  /** Made on demand: nothing is locked below a missing word. */
  readonly children: (Word | undefined)[];
}

/** Half of what the tree covers, so that the root is never full and nothing climbs past it. */
export const MAX_SIZE = 16_777_216;

const FULL = 0xffffffff;
const OVERFLOW = 0x100000000;

export function createLocks(): Word {
  return { word: undefined!, bit: 0, bits: 0, first: 0, span: 32 ** 4, children: [] };
}

export function positionOf(word: Word, index: number): Position {
  const at = (index - word.first).idiv(word.span);
  const bit = 1 << at;
  if (word.span === 1) return { word, bit };
  const first = word.first + at * word.span;
  word.children[at] ??= { word, bit, bits: 0, first, span: word.span / 32, children: [] };
  return positionOf(word.children[at], index);
}

/** The position must be unlocked. */
export function lock(position: Position): void {
  const word = position.word;
  const bits = word.bits + position.bit;
  word.bits = bits;
  if (bits === FULL) lock(word);
}

/** The position must be locked. */
export function unlock(position: Position): void {
  const word = position.word;
  const bits = word.bits;
  word.bits = bits - position.bit;
  if (bits === FULL) unlock(word);
}

/** The first unlocked slot at or after a position. Reads at most nine words. */
export function firstUnlocked(from: Position): number {
  let word = from.word;
  let open = (FULL - word.bits) & (OVERFLOW - from.bit);
  while (open === 0) {
    const later = OVERFLOW - word.bit * 2;
    word = word.word;
    open = (FULL - word.bits) & later;
  }
  let at = bit32.countrz(open);
  while (word.span > 1) {
    const child = word.children[at];
    if (child === undefined) break;
    word = child;
    at = bit32.countrz(FULL - word.bits);
  }
  return word.first + at * word.span;
}
