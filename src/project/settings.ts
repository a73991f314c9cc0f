// `studless.toml`: what flags can say, for a whole team.
import { existsSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { compileGlob } from "../support/glob";
import { toPosix } from "../support/paths";
import { closest } from "../support/suggest";
import { readText } from "../support/text";
import { projectError } from "./errors";
import { parseToml } from "./formats/toml";

export const SETTINGS_NAME = "studless.toml";
const FORMAT_VERSION = 1;

/** Paths are absolute, and exist. */
export interface ProjectSettings {
  project?: string;
  place?: string;
  setup?: string[];
  /** The script that prepares for the specs, or `false` for none. */
  runner?: string | false;
  /** Scripts that are tests as a whole. */
  scripts?: string[];
  /** Whether a file is no spec, whatever its name. */
  ignore?: (file: string) => boolean;
  "allow-errors"?: string[];
  /** Milliseconds. */
  "test-timeout"?: number;
  /** What `RunService:IsStudio` says to specs. */
  studio?: boolean;
  /** The file of `studless explore --check`. */
  check?: string;
  /** The ids of findings that do not fail `studless explore`. */
  "accept-findings"?: string[];
}

/** One key of the file. */
class Entry {
  constructor(
    private readonly file: string,
    private readonly key: string,
    readonly value: unknown,
  ) {}

  fault(problem: string, hint: string): Error {
    const lines = readText(this.file).split("\n");
    const line = lines.findIndex((text) => /^[\s"'[]*([\w-]*)/.exec(text)?.[1] === this.key) + 1;
    return projectError("bad-field", { file: this.file, line: line || undefined }, problem, hint);
  }

  text(): string {
    if (typeof this.value === "string" && this.value !== "") return this.value;
    throw this.fault(`\`${this.key}\` has the wrong kind of value`, "Write text between quotes");
  }

  boolean(): boolean {
    if (typeof this.value === "boolean") return this.value;
    throw this.fault(`\`${this.key}\` has the wrong kind of value`, "Write true or false");
  }

  milliseconds(): number {
    if (Number.isInteger(this.value) && Number(this.value) > 0) return Number(this.value);
    const hint = "Write a whole number of milliseconds";
    throw this.fault(`\`${this.key}\` has the wrong kind of value`, hint);
  }

  /** A lone value stands for a list of one. */
  items(): Entry[] {
    return [this.value].flat().map((item) => new Entry(this.file, this.key, item));
  }

  path(): string {
    const path = resolve(dirname(this.file), this.text().replaceAll("\\", "/"));
    if (existsSync(path)) return path;
    const problem = `\`${this.key}\` names \`${this.text()}\`, which does not exist`;
    throw this.fault(problem, `Paths start at the folder of ${SETTINGS_NAME}`);
  }

  /** Tests for a file that the glob matches, or that lies in a folder which it matches. */
  glob(): (file: string) => boolean {
    const written = this.text().replaceAll("\\", "/");
    const glob = compileGlob(`${written.replace(/^\.\/|\/$/g, "")}{,/*}`);
    if (!glob) throw this.fault(`\`${written}\` is not a valid glob`, "Close each `[` and `{`");
    return (file) => glob.test(toPosix(relative(dirname(this.file), file)));
  }
}

const READERS: { [Key in keyof ProjectSettings]-?: (entry: Entry) => ProjectSettings[Key] } = {
  project: (entry) => entry.path(),
  place: (entry) => entry.path(),
  setup: (entry) => entry.items().map((item) => item.path()),
  runner: (entry) => entry.value !== false && entry.path(),
  scripts: (entry) => entry.items().map((item) => item.path()),
  ignore: (entry) => {
    const globs = entry.items().map((item) => item.glob());
    return (file) => globs.some((matches) => matches(file));
  },
  check: (entry) => entry.path(),
  "accept-findings": (entry) => entry.items().map((item) => item.text()),
  "allow-errors": (entry) => entry.items().map((item) => item.text()),
  "test-timeout": (entry) => entry.milliseconds(),
  studio: (entry) => entry.boolean(),
};

/** The settings of a folder, which are none without the file. */
export function readSettings(folder: string): ProjectSettings {
  const file = resolve(folder, SETTINGS_NAME);
  if (!existsSync(file)) return {};
  const { version = FORMAT_VERSION, ...given } = parseToml(file);
  if (version !== FORMAT_VERSION) {
    throw new Entry(file, "version", version).fault(
      `This Studless reads version ${FORMAT_VERSION} of the file, not ${String(version)}`,
      "Update Studless, or correct `version`",
    );
  }
  const known = Object.keys(READERS);
  const settings = Object.entries(given).map(([key, value]) => {
    const entry = new Entry(file, key, value);
    if (known.includes(key)) return [key, READERS[key as keyof ProjectSettings](entry)];
    const meant = closest(key, known);
    const hint = meant ? `Did you mean \`${meant}\`?` : `There are: ${known.join(", ")}`;
    throw entry.fault(`There is no setting \`${key}\``, hint);
  });
  return Object.fromEntries(settings) as ProjectSettings;
}
