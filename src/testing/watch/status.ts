import type { Style } from "../../support/style";
import { type Filter, keyHelp } from "./keys";

interface Status {
  /** How many files fail. */
  failing: number | "could-not-run";
  filter: Filter;
  hasKeys: boolean;
}

/** What watch mode shows while it waits. */
export function statusText({ failing, filter, hasKeys }: Status, style: Style): string {
  const { bold, inverse, red, green } = style;
  const label = bold(inverse(failing === 0 ? green(" PASS ") : red(" FAIL ")));
  const sentences = Object.entries(filter)
    .filter(([, text]) => text)
    .map(([subject, text]) => `Only where the ${subject} matches \`${text}\``);
  if (failing === "could-not-run") sentences.unshift("The specs could not run");
  else if (failing > 0)
    sentences.unshift(`${failing} ${failing === 1 ? "file fails" : "files fail"}`);
  const keys = hasKeys ? `       ${keyHelp(style)}\n` : "";
  return `${label} ${[...sentences, "Waiting for changes"].join(". ")}\n${keys}`;
}
