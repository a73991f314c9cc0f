// Plays one game by a plan.
import type { Plan, RunEvent } from "../../../types/explore";
import type { Checks, Step } from "../../../types/harness";
import { fetchData } from "../../host";
import { physics } from "../../kernel/physics";
import { timeline } from "../../kernel/timeline";
import { createBots } from "./bots";
import { runCheck } from "./checks";
import { endRun } from "./ending";
import { cure } from "./faults";
import { probeLeaks } from "./leaks";
import { createSession, harness, pass, replaceServer, type Session } from "./session";
import { take } from "./steps";
import { watch } from "./watch";

/** A live server runs for a moment before its first player arrives. */
const SECONDS_BEFORE_PLAYERS = 1;

function play(session: Session, plan: Plan): void {
  const { setup, always } = session.checks;
  cure(session);
  if (setup) runCheck(session, () => setup(harness));
  replaceServer(session, 1);
  pass(session, SECONDS_BEFORE_PLAYERS);
  if (plan.leaks) return probeLeaks(session, plan);

  const takeAndCheck = (step: Step) => {
    if (!session.isOver && take(step, session) && always) runCheck(session, () => always(harness));
  };
  plan.steps.forEach(takeAndCheck);
  if (plan.bots) {
    const choose = createBots(session, plan.bots);
    while (!session.isOver) {
      const step = choose();
      if (!step) break;
      takeAndCheck(step);
    }
  }
  if (!session.isOver) endRun(session, plan.bots !== undefined);
}

export function playPlan(
  plan: Plan,
  checks: Checks,
  tell: (event: RunEvent) => void,
  showsOutput: boolean,
): void {
  const session = createSession(checks, tell);
  const stopWatching = watch(session, showsOutput);
  timeline.notesHarness = false;
  physics.isPaused = !checks.steps && !fetchData("hints").topics.includes("motion");
  const [succeeded, thrown] = pcall(play, session, plan);
  timeline.notesHarness = true;
  physics.isPaused = false;
  stopWatching();
  if (!succeeded) error(thrown, 0);
}
