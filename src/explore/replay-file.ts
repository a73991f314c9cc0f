// The file in which a finding is saved for `--replay`.
import { join, relative, resolve } from "node:path";
import type { Plan } from "../../types/explore";
import type { StepFields } from "../../types/harness-explore";
import { hiddenFolder } from "../project/hidden-folder";
import { writeAtomically } from "../support/atomic-write";
import { messageOf } from "../support/errors";
import { toPosix } from "../support/paths";
import { readText } from "../support/text";
import { exploreError } from "./errors";
import type { Scenario } from "./games";
import type { Witness } from "./search";

const FORMAT_VERSION = 1;

export interface Replay extends Scenario {
  /** The file of the checks. */
  check: string | undefined;
}

/** What each kind of step must have. */
const FIELDS: { [Action in keyof StepFields]: (keyof StepFields[Action])[] } = {
  join: ["who", "server"],
  leave: ["who"],
  click: ["who", "path"],
  type: ["who", "path", "text"],
  press: ["who", "key"],
  chat: ["who", "text"],
  walk: ["who", "path"],
  trigger: ["who", "path"],
  use: ["who", "tool"],
  jump: ["who"],
  die: ["who"],
  buy: ["who"],
  cancel: ["who"],
  send: ["who", "path", "args"],
  stall: ["who", "path"],
  lag: ["who", "seconds"],
  disconnect: ["who"],
  slow: ["service", "seconds"],
  fail: ["service", "count"],
  close: ["server"],
  crash: ["server"],
  own: ["who", "name", "seed"],
};

/** Returns the path of the file. */
export function saveReplay(
  { id, failure, story, scenario }: Witness,
  check: string | undefined,
  projectFolder: string,
): string {
  const file = join(hiddenFolder(projectFolder, "findings"), `${id}.json`);
  const saved = {
    version: FORMAT_VERSION,
    id,
    message: failure.message,
    story: story.map(({ text }) => text),
    check: check === undefined ? undefined : toPosix(relative(projectFolder, check)),
    ...scenario,
  };
  writeAtomically(file, `${JSON.stringify(saved, null, 2)}\n`);
  return file;
}

function findFlaw(plan: Partial<Plan> | undefined): string | undefined {
  if (!Array.isArray(plan?.steps)) return "It has no `plan` with `steps`";
  for (const [index, step] of plan.steps.entries()) {
    const action = (step as Partial<typeof step> | null)?.action;
    if (!action || !Object.hasOwn(FIELDS, action))
      return `Step ${index + 1} has no known \`action\``;
    const missing = FIELDS[action].find((field) => !(field in step));
    if (missing) return `Step ${index + 1} has no \`${missing}\``;
  }
  return undefined;
}

export function readReplay(file: string, projectFolder: string): Replay {
  let saved: Partial<Replay> & { version?: unknown };
  try {
    saved = Object(JSON.parse(readText(file))) as typeof saved;
  } catch (error) {
    throw exploreError("bad-replay", file, messageOf(error));
  }
  const { version, seed, plan, check } = saved;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw exploreError("newer-replay", file, version);
  }
  const flaw = findFlaw(plan);
  if (!plan || flaw !== undefined || typeof seed !== "number") {
    throw exploreError("bad-replay", file, flaw ?? "It has no `seed`");
  }
  return {
    seed,
    plan,
    check: typeof check === "string" ? resolve(projectFolder, check) : undefined,
  };
}
