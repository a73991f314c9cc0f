import type { Side } from "../kernel/owners";
import { note, timeline } from "../kernel/timeline";
import { apply, spread, variadic } from "../kernel/varargs";
import { briefArguments } from "../values/brief";

const FAULTS = new Set(["crash", "setNetwork"]);

/** These only look, or only let time pass, and would bury the steps. */
const QUIET = [
  "^get",
  "^query",
  "^advance",
  "Tree$",
  "^within$",
  "^playerGui$",
  "^servers$",
  "^flush$",
];

/** A member of the harness, which in a traced job notes each call as a step of a side. */
export function asStep<Member>(side: Side, name: string, member: Member): Member {
  if (!timeline.isOn || !timeline.notesHarness || !typeIs(member, "function")) return member;
  if (QUIET.some((pattern) => name.find(pattern)[0] !== undefined)) return member;
  return variadic((args) => {
    note(FAULTS.has(name) ? "fault" : "step", side.name, `${name}(${briefArguments(args)})`);
    return spread(apply(member, args));
  }) as Member;
}

export function withSteps<Members extends object>(side: Side, members: Members): Members {
  for (const [name, member] of pairs(members as Record<string, unknown>)) {
    rawset(members, name, asStep(side, name, member));
  }
  return members;
}
