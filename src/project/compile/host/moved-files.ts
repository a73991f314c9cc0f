// The compiler and its plugins find the output's place in the game by its path on disk. So they are
// told the usual path, and it is their reads and writes that are led elsewhere.
import fs from "node:fs";
import { resolve } from "node:path";
import { type Move, moved, unmoved } from "../moves";
import { realPath } from "../paths";

const TAKE_ONE_PATH =
  "access chmod exists lstat mkdir open opendir readdir readFile rm rmdir stat unlink utimes writeFile";
const TAKE_TWO_PATHS = "copyFile rename";

type Call = (...args: unknown[]) => unknown;

/** Call this before anything has copied the functions of `fs`. */
export function moveFiles(moves: Move[]): void {
  const actual = (path: unknown): unknown =>
    typeof path === "string" ? moved(resolve(path), moves) : path;
  const leading =
    (stock: Call, count: number): Call =>
    (...args) =>
      stock(...args.map((arg, index) => (index < count ? actual(arg) : arg)));
  const calls = fs as unknown as Record<string, Call>;
  [TAKE_ONE_PATH, TAKE_TWO_PATHS].forEach((names, index) => {
    for (const name of names.split(" "))
      calls[`${name}Sync`] = leading(calls[`${name}Sync`] as Call, index + 1);
  });

  const stock = fs.realpathSync.native;
  const realMoves = moves.map(([usual, place]): Move => [usual, realPath(place)]);
  const real = (path: string): string => unmoved(stock(actual(path) as string), realMoves);
  calls.realpathSync = Object.assign(real, { native: real }) as Call;
}
