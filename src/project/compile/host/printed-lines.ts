// With plugins, roblox-ts prints what they return and compiles that text, whose lines are its own.
import type TypeScript from "typescript";

/** The source line, from 1, of a position in the text that is compiled. */
export type LineFinder = (position: TypeScript.LineAndCharacter) => number;

type Mapping = [character: number, sourceLine: number];

/** What TypeScript has, but does not declare. */
interface Internals {
  createTextWriter(newLine: string): unknown;
  createPrinter(): {
    writeFile(file: TypeScript.SourceFile, writer: unknown, maps: object): void;
  };
}

/** Prints a transformed file as roblox-ts is about to, and notes where each piece came from. */
export function printedLines(ts: typeof TypeScript, file: TypeScript.SourceFile): LineFinder {
  const byLine: Mapping[][] = [];
  const maps = {
    addSource: (name: string) => (name === file.fileName ? 0 : 1),
    addMapping(line: number, character: number, source: number, sourceLine: number) {
      // The outermost node at a place comes first. A plugin may have taken an inner one from afar.
      const isTaken = byLine[line]?.at(-1)?.[0] === character;
      if (source === 0 && !isTaken) (byLine[line] ??= []).push([character, sourceLine + 1]);
    },
  };
  const internals = ts as unknown as Internals;
  internals.createPrinter().writeFile(file, internals.createTextWriter("\n"), maps);

  return ({ line, character }) => {
    // What a plugin made has no place of its own, and goes with what it leads to, or follows.
    const [first] = byLine[line] ?? [];
    const found = byLine[line]?.findLast(([start]) => start <= character) ?? first;
    if (found) return found[1];
    return -(byLine.slice(0, line).findLast(Boolean)?.at(-1)?.[1] ?? 0);
  };
}
