// Tells a failed assertion from other errors, by where it was thrown.
import { withoutColour } from "../support/style";
import type { ScriptIndex } from "../world/failure";
import { SPEC_NAME, textOf } from "./discovery";

/** A line of a stack, or the position that starts a message. */
const PLACE = /^(?:\[[^\]]+\] )?(.+?):(\d+)(?:(: )|( function \S+)?$)/;
/** TestEZ's `Expectation`, Jest's `Expect`, `@rbxts/expect` and their like. */
const EXPECTING_MODULE = /(?:^|\.)(?:jest-?)?expect(?:ation)?(?:\.|$)/i;
/** How a message of Jest's starts. A Promise passes it on without a stack. */
const MATCHER_HINT = /^(?:\w+: )?expect\(.*\)\.\w/m;
const CALLS_ASSERT = /\bassert\w*\s*\(/;
const CALLS_EXPECT = /(?<!:)\bexpect\s*\(/;

/** `failure` is an error's text and its stack, perhaps inside a Promise's warning. */
export function isFailedAssertion(failure: string, scripts: ScriptIndex): boolean {
  if (MATCHER_HINT.test(withoutColour(failure))) return true;
  const all = failure.split("\n").flatMap((text) => {
    const [, chunk = "", line, isMessage] = PLACE.exec(text) ?? [];
    const script = scripts.scriptsByChunkName.get(chunk);
    return script ? { chunk, script, line: Number(line), isMessage } : [];
  });
  // A Promise lists where it was chained, and only then the error.
  const start = all.findIndex(({ isMessage }) => isMessage);
  const places = all.slice(Math.max(start, 0));
  const thrower = places.find(({ isMessage }) => !isMessage);
  if (thrower && !SPEC_NAME.test(thrower.script.name) && EXPECTING_MODULE.test(thrower.chunk))
    return true;
  // Elsewhere, `assert` checks arguments, and tests provoke that on purpose.
  const inSpec = places.find(({ script }) => SPEC_NAME.test(script.name));
  if (start < 0 || !inSpec) return false;
  const code = textOf(inSpec.script).split("\n")[inSpec.line - 1] ?? "";
  // Any library's `expect` blames the line that called it.
  const isBlamed = inSpec.isMessage !== undefined && !/\berror\b/.test(code);
  return CALLS_ASSERT.test(code) || (isBlamed && CALLS_EXPECT.test(code));
}
