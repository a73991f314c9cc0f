import { type Failure, parseFailure, type ScriptIndex, type StackFrame } from "../world/failure";

/** One error, however often and wherever it was raised. */
export interface Problem {
  sides: string[];
  failure: Failure;
  /** The user's own innermost frame. */
  frame: StackFrame | undefined;
  count: number;
}

/** A loop whose every error says something new must not fill the tool's memory. */
const MOST_MESSAGES_AT_ONE_LINE = 5;

/** Folds the errors of a game. */
export class Problems {
  readonly all: Problem[] = [];
  private readonly byText = new Map<string, Problem>();
  private readonly byLine = new Map<string, Problem[]>();

  constructor(private readonly scripts: ScriptIndex) {}

  /** `text` is an error with its stack. With `isEcho`, one that is known counts no further. */
  add(side: string, text: string, isEcho = false): void {
    const problem = this.byText.get(text) ?? this.problemFor(text);
    if (isEcho && problem.count > 0) return;
    problem.count++;
    if (!problem.sides.includes(side)) problem.sides.push(side);
  }

  private problemFor(text: string): Problem {
    const failure = parseFailure(text, this.scripts);
    const frame = failure.frames.find(({ readSource }) => readSource) ?? failure.frames[0];
    const line = JSON.stringify([frame?.file, frame?.line]);
    const neighbours = this.byLine.get(line) ?? [];
    const known =
      neighbours.find((other) => other.failure.message === failure.message) ??
      (frame && neighbours[MOST_MESSAGES_AT_ONE_LINE - 1]);
    if (known) return known;
    const problem: Problem = { sides: [], failure, frame, count: 0 };
    this.byLine.set(line, [...neighbours, problem]);
    this.byText.set(text, problem);
    this.all.push(problem);
    return problem;
  }
}
