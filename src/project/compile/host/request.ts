import type { Move } from "../moves";

/** The first argument of the compiler's process, as JSON. The rest are those of `rbxtsc`. */
export interface Request {
  /** The project's own `rbxtsc`. */
  script: string;
  moves: Move[];
  /** Whether to stay, and compile for each line of the standard input. */
  isResident: boolean;
}

/** A resident compiler prints this and an exit code after each compile. */
export const END_OF_COMPILE = "\0end of compile ";
