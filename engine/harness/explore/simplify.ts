// The ways in which a list of steps could be shorter or plainer, the boldest first.
import type { Simplification } from "../../../types/explore";
import type { Step } from "../../../types/harness";
import { BOTS } from "./session";
import { recast, USUAL_PAUSE } from "./steps";

const pauseOf = (step: Step) => step.pause ?? USUAL_PAUSE;
const botOf = (step: Step) => (step as { who?: string }).who;

/** Whether `b` has all that `a` has, timing and seeds aside. */
function isAlike(a: unknown, b: unknown): boolean {
  if (!typeIs(a, "table") || !typeIs(b, "table")) return a === b;
  for (const [key, field] of pairs(a as Map<unknown, unknown>)) {
    const isIgnored = key === "pause" || key === "times" || key === "seed";
    if (!isIgnored && !isAlike(field, rawget(b, key))) return false;
  }
  return true;
}

function plainerForms(step: Step): Step[] {
  const forms: Step[] = [];
  const { times = 1 } = step;
  if (times > 1) forms.push({ ...step, times: undefined });
  if (times > 2) forms.push({ ...step, times: 2 }, { ...step, times: times - 1 });
  if (step.pause !== undefined) forms.push({ ...step, pause: undefined });
  if (pauseOf(step) > 10) forms.push({ ...step, pause: math.floor(pauseOf(step) / 2) });
  if (step.action === "join" && step.server !== 1) forms.push({ ...step, server: 1 });
  if (step.action === "join") forms.push({ action: "leave", who: step.who, pause: step.pause });
  // A made-up call may have more arguments than it needs.
  if (step.action === "send" && step.changed === undefined && !step.args.isEmpty()) {
    forms.push({ ...step, args: step.args.filter((_, index) => index < step.args.size() - 1) });
  }
  if (step.action === "fail" && step.when) forms.push({ ...step, when: undefined });
  if (step.action === "buy" && step.repeatsReceipt) forms.push({ action: "buy", who: step.who });
  if (step.action === "crash") forms.push({ ...step, action: "close" });
  if (step.action === "fail" && step.count > 1) {
    forms.push({ ...step, count: 1 }, { ...step, count: step.count - 1 });
  }
  return forms;
}

export function simplificationsOf(steps: Step[]): Simplification[] {
  const list: Simplification[] = [];
  const change = (edit: (index: number, step: Step) => number | Step | undefined) =>
    list.push(steps.mapFiltered((step, index) => edit(index, step)));
  const dropAll = (matches: (step: Step) => boolean) =>
    steps.some(matches) && change((index, step) => (matches(step) ? undefined : index));

  // First what says most: whether an honest player could meet it, and whether it takes a fault.
  dropAll(({ action }) => action === "send" || action === "stall");
  dropAll(({ action }) => action === "fail" || action === "slow" || action === "lag");
  if (steps.size() > 2) list.push([0]);
  for (const who of BOTS) dropAll((step) => botOf(step) === who);
  const size = steps.size();
  for (let span = size.idiv(2); span >= 1; span = span.idiv(2)) {
    for (const from of $range(0, size - 1, span)) {
      change((index) => (index < from || index >= from + span ? index : undefined));
    }
  }
  steps.forEach((step, at) => {
    const following = steps[at + 1] as Step | undefined;
    const merge = (merged: Step) =>
      change((index) => (index === at ? merged : index === at + 1 ? undefined : index));
    if (following) {
      // Some steps matter only in pairs, such as leaving and coming back.
      change((index) => (index === at || index === at + 1 ? undefined : index));
      // The next step may have mattered only for the time that it took.
      const pause = math.ceil(pauseOf(step) + pauseOf(following) * (following.times ?? 1));
      merge({ ...step, pause: pause === USUAL_PAUSE ? undefined : pause });
      if (isAlike(step, following) && isAlike(following, step)) {
        merge({ ...following, times: (step.times ?? 1) + (following.times ?? 1) });
      }
    }
    for (const form of plainerForms(step)) change((index) => (index === at ? form : index));
  });
  if (size === 1) list.push([]);

  if (steps.every((step) => (step as { server?: number }).server !== 1)) {
    const moved = steps.map((step) => (step.action === "join" ? { ...step, server: 1 } : step));
    if (steps.some(({ action }) => action === "join")) list.push(moved);
  }

  // Last, the bots get their names in the order in which they appear.
  const cast = steps.mapFiltered(botOf).filter((who, index, all) => all.indexOf(who) === index);
  const roles = new Map<unknown, string>(cast.map((who, index) => [who, BOTS[index]]));
  if (cast.some((who) => roles.get(who) !== who)) change((_, step) => recast(step, roles));
  return list;
}
