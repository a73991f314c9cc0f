// A build for tests may differ from the one that the user syncs. It then goes to another folder,
// and whatever reads the project is led there.
import { isWithin } from "./paths";

export type Move = [usual: string, actual: string];

/** Those of the project that was compiled last. */
export const currentMoves: Move[] = [];

export function moved(path: string, moves = currentMoves): string {
  const move = moves.find(([usual]) => isWithin(path, usual));
  return move ? move[1] + path.slice(move[0].length) : path;
}

export function unmoved(path: string, moves = currentMoves): string {
  const move = moves.find(([, actual]) => isWithin(path, actual));
  return move ? move[0] + path.slice(move[1].length) : path;
}
