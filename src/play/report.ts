import { displayPath } from "../support/paths";
import type { Style } from "../support/style";
import { formatFailure } from "../world/code-frame";
import { withSide } from "../world/events";
import type { PlayResult } from "./play";

const times = (count: number): string => (count === 1 ? "once" : `${count} times`);

export function playJson({ problems, notEmulated }: PlayResult, seed: number): object {
  return {
    success: problems.length === 0,
    seed,
    errors: problems.map(({ sides, failure, frame, count }) => ({
      side: sides.join(", "),
      message: failure.message,
      file: frame ? displayPath(frame.file) : null,
      line: frame?.line ?? null,
      count,
    })),
    notEmulated: Array.from(notEmulated, ([member, count]) => ({ member, count })),
  };
}

/** `played` says what was played, such as `30 s with 2 players`. */
export function playReport(
  { problems, notEmulated }: PlayResult,
  played: string,
  style: Style,
): string {
  const sections = problems.map(({ sides, failure, count }) => {
    const text = formatFailure(
      { ...failure, message: withSide(sides.join(", "), failure.message) },
      style,
    );
    return count > 1 ? `${text}${style.dim(`   Raised ${times(count)}`)}\n` : text;
  });
  if (notEmulated.size > 0) {
    const rows = Array.from(notEmulated, ([member, count]) => `  ${member}, ${times(count)}\n`);
    sections.push(`${style.yellow("Reached, but not emulated:")}\n${rows.join("")}`);
  }
  const verdict =
    problems.length === 0
      ? style.green("no errors")
      : style.red(`${problems.length} error${problems.length === 1 ? "" : "s"}`);
  return `\n${[...sections, `Played ${played}: ${verdict}\n`].join("\n")}`;
}
