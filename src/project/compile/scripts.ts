import type { Field } from "../json";

/** The flags of `rbxtsc`, by their long names. */
export type Flags = Record<string, string | true>;

const LONG_NAMES: Record<string, string> = { p: "project", i: "includePath", w: "watch" };
const NO_EFFECT_ON_OUTPUT = ["watch", "usePolling", "verbose"];
const FOR_TESTS = /test|spec/i;
const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;

function parseFlags(words: string[]): Flags {
  const flags: Flags = {};
  words.forEach((word, index) => {
    const [, written, attached] = /^--?([^=]+)(?:=(.*))?$/.exec(word) ?? [];
    if (written === undefined) return;
    const name =
      LONG_NAMES[written] ??
      written.replace(/(?<!^no)-(\w)/g, (_, letter: string) => letter.toUpperCase());
    const next = words[index + 1];
    if (NO_EFFECT_ON_OUTPUT.includes(name)) return;
    flags[name] = attached ?? (next === undefined || next.startsWith("-") ? true : next);
  });
  // With no value it means the current folder, as its absence does.
  if (flags.project === true) delete flags.project;
  return flags;
}

/** The flags of each `rbxtsc` in a script, unless only a shell could tell what they are. */
export function compilerCalls(script: string): Flags[] {
  const calls: Flags[] = [];
  for (const command of script.split(/[&|;]+/)) {
    const words = (command.match(WORD) ?? []).map((word) =>
      word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"),
    );
    if (words[0] === "cd") break;
    const start = words.indexOf("rbxtsc");
    const rest = words.slice(start + 1);
    if (start >= 0 && !rest.some((word) => /[$%`]/.test(word))) calls.push(parseFlags(rest));
  }
  return calls;
}

function callsIn(scripts: Field[]): Flags[] {
  return scripts.flatMap(({ value }) => (typeof value === "string" ? compilerCalls(value) : []));
}

/** How the package's scripts call the compiler, the most fitting first. */
export function scriptedCalls(manifest: Field, forTests: boolean): Flags[] {
  const rank = (name: string): number => {
    if (FOR_TESTS.test(name)) return forTests ? 0 : 3;
    return /^(?:build|compile)$/.test(name) ? 1 : 2;
  };
  const scripts = manifest.get("scripts").members();
  return callsIn(scripts.sort((a, b) => rank(a.key) - rank(b.key)));
}

/** The calls whose output the user may sync or publish. */
export function shippingCalls(manifest: Field): Flags[] {
  const scripts = manifest.get("scripts").members();
  return callsIn(scripts.filter(({ key }) => !FOR_TESTS.test(key)));
}

export function toArguments(flags: Flags): string[] {
  return Object.entries(flags).map(([name, value]) =>
    value === true ? `--${name}` : `--${name}=${value}`,
  );
}
