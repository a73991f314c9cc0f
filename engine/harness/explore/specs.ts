// `harness.explore` and `harness.replay`: the explorer, within one test.
import type { FindingEvent, Plan, SeenCall } from "../../../types/explore";
import type { ExploreHarness, ExploreOptions, ReplayOptions, Step } from "../../../types/harness";
import { fetchData } from "../../host";
import { luauDebug } from "../../kernel/builtins";
import { setDate, unixTime } from "../../kernel/clock";
import { fail } from "../../kernel/errors";
import { log } from "../../kernel/output";
import { currentSeed, setSeed } from "../../kernel/seed";
import { nodeBehind } from "../../side/tree/handle";
import { nodeFor } from "../../side/tree/place";
import { checkType } from "../../values/datatypes/arguments";
import { checkOptions } from "../checks";
import { endGames } from "../games";
import { CHECK_OPTIONS, checkSteps, loadChecks } from "./checks";
import { isScriptCode } from "./roots";
import { playPlan } from "./run";
import { harness } from "./session";
import { simplificationsOf } from "./simplify";

const DEFAULT_RUNS = 20;

const GAME_OPTIONS = [
  ...CHECK_OPTIONS,
  ["check", "string"],
  ["seed", "number"],
  ["accept", "table"],
];

interface Outcome {
  steps: Step[];
  texts: string[];
  finding?: FindingEvent;
}

function checksOf(options: ReplayOptions): ReplayOptions {
  checkSteps(options.steps);
  if (options.check === undefined) return options;
  let level = 1;
  while (!isScriptCode(luauDebug.info(level, "f")[0])) level++;
  const spec = nodeBehind((getfenv(level) as { script?: Instance }).script)!;
  const record = fetchData(`required/${spec.source!.id}/${options.check}`);
  return { ...loadChecks(nodeFor(record)), ...options };
}

/** The kind, and the place where it was raised. */
function causeOf({ type: kind, text }: FindingEvent): string {
  return `${kind} ${text.match("[^\n ]+:%d+")[0] ?? text}`;
}

/** Plays up to the first finding that is wanted, in a world with no trace of earlier games. */
function playOnce(
  plan: Plan,
  options: ReplayOptions,
  wants: (finding: FindingEvent) => boolean,
  calls?: SeenCall[],
): Outcome {
  const outcome: Outcome = { steps: [], texts: [] };
  const isAccepted = ({ text }: FindingEvent) =>
    (options.accept ?? []).some((part) => text.find(part, 1, true)[0] !== undefined);
  const [seed, date] = [currentSeed(), unixTime()];
  endGames();
  harness.resetServices();
  setSeed(options.seed ?? seed);
  setDate(options.date ?? date);
  playPlan(
    plan,
    checksOf(options),
    (event) => {
      if (event.kind === "call") calls?.push(event);
      if (outcome.finding) return;
      if (event.kind === "finding" && !isAccepted(event) && wants(event)) outcome.finding = event;
      if (event.kind !== "step") return;
      outcome.texts.push(event.text);
      if (event.step) outcome.steps.push(event.step);
    },
    !plan.bots && !calls,
  );
  endGames();
  setSeed(seed);
  return outcome;
}

function failWith({ finding, texts }: Outcome, seedNote = ""): never {
  const steps = texts.map((text, index) => `\n  ${index + 1}. ${text}`).join("");
  const story = texts.isEmpty() ? "As the game starts" : "After these steps";
  fail(`[${finding!.side}] ${finding!.text}\n\n${story}${seedNote}${steps}`);
}

function shrink(found: Outcome, leaks: Plan["leaks"], options: ReplayOptions): Outcome {
  const cause = causeOf(found.finding!);
  let best = found;
  let list = simplificationsOf(best.steps);
  for (let at = 0, untried = list.size(); untried > 0 && !list.isEmpty();) {
    at %= list.size();
    const steps = list[at].map((each) => (typeIs(each, "number") ? best.steps[each] : each));
    const outcome = playOnce({ steps, leaks }, options, (each) => causeOf(each) === cause, []);
    if (outcome.finding) list = simplificationsOf((best = outcome).steps);
    else at++;
    untried = outcome.finding ? list.size() : untried - 1;
  }
  return best;
}

function explore(options: ExploreOptions = {}): void {
  checkOptions(
    checkType("table", options, 1, "explore"),
    [...GAME_OPTIONS, ["runs", "number"]],
    "explore",
  );
  const { runs = DEFAULT_RUNS, seed = currentSeed() } = options;
  if (!(runs >= 1)) fail(`The option runs of explore must be 1 or more, got ${runs}`);
  const random = new Random(seed);
  const calls: SeenCall[] = [];
  const any = () => true;
  for (const run of $range(1, runs)) {
    const seeded = { ...options, seed: random.NextInteger(1, 2 ** 31), date: unixTime() };
    const bots = { seed: seeded.seed, weights: {}, calls: [...calls] };
    const played = playOnce({ steps: [], bots }, seeded, any, calls);
    const note = ` (seed ${seed}, run ${run})`;
    if (played.finding) failWith(shrink(played, undefined, seeded), note);
    // Looking for leaks costs several games, so only some runs do.
    if (run % 4 !== 1) continue;
    const leaks = { side: "server", isThorough: true } as const;
    const probed = playOnce({ steps: played.steps, leaks }, seeded, any, []);
    if (probed.finding) failWith(shrink(probed, { ...leaks, isThorough: false }, seeded), note);
  }
}

function replay(steps: Step[], options: ReplayOptions = {}): void {
  checkType("table", steps, 1, "replay");
  const known = [...GAME_OPTIONS, ["date", "number"], ["leaks", "string"]];
  checkOptions(checkType("table", options, 2, "replay"), known, "replay");
  const leaks = options.leaks !== undefined ? { side: options.leaks, isThorough: true } : undefined;
  const outcome = playOnce({ steps, leaks }, options, () => true);
  if (outcome.finding) failWith(outcome);
  const skipped = steps.size() - outcome.steps.size();
  if (skipped > 0) log("warn", `${skipped} of the steps could not be taken in the game as it is`);
}

export const methods: ExploreHarness = { explore, replay };
