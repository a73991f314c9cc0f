// The job of `studless explore`: one game.
import type { ExploreEvent, ExploreJob } from "../../types/explore";
import { loadChecks } from "../harness/explore/checks";
import { playPlan } from "../harness/explore/run";
import { simplificationsOf } from "../harness/explore/simplify";
import { watchdog } from "../host";
import { notEmulatedObservers } from "../kernel/errors";
import { emitEvent } from "../kernel/events";
import { addFrameWork, Stage } from "../kernel/frames";
import { OWN_WORLD } from "../kernel/owners";
import { withStack } from "../kernel/stack";
import { nodeById } from "../side/tree/place";

const emit = (event: ExploreEvent) => emitEvent(event);

export function drive({ plan, check, timeout, showsOutput }: ExploreJob): void {
  const renewLimit = () => watchdog(timeout);
  renewLimit();
  addFrameWork(OWN_WORLD, { stage: Stage.Input, isActive: () => false, run: renewLimit });

  const reached = new Set<string>();
  notEmulatedObservers.push((member) => {
    if (!reached.has(member)) emit({ kind: "not-emulated", member });
    reached.add(member);
  });
  // Beforehand, since a game that hangs ends the job.
  if (!plan.bots) emit({ kind: "simplifications", list: simplificationsOf(plan.steps) });

  const [isLoaded, checks] = xpcall(
    () => (check !== undefined ? loadChecks(nodeById(check)) : {}),
    withStack,
  );
  if (isLoaded) playPlan(plan, checks, emit, showsOutput);
  else emit({ kind: "bad-checks", text: checks });
}
