import { misuse } from "../../../shared/misuse";
import { isCallable } from "../../../shared/values";
import { createMemo } from "../../../signals/src";
import type { Element } from "../elements/element";
import { inOrder } from "../props/in-order";
import { asSettled, branch } from "./branch";
import { branchKey, type ConditionProps, isTruthy, renderChildren } from "./show";

type Case = ConditionProps<unknown>;

/** A Match is an accessor that shows its props to a Switch, which passes this, and fails elsewhere. */
const ASKED = {};
const matches = new WeakSet<Callback>();

/** One case of a Switch. */
export function Match<T>(props: ConditionProps<T>): Element {
  const reveal = (...asker: unknown[]) =>
    asker[0] === ASKED ? props : misuse("Match must be a child of a Switch");
  matches.add(reveal);
  return asSettled(reveal as unknown as () => Element);
}

function collect(child: unknown, into: Case[]): Case[] {
  if (matches.has(child as Callback)) into.push((child as (asker: unknown) => Case)(ASKED));
  else if (isCallable(child)) collect(child(), into);
  else if (typeIs(child, "table")) for (const part of inOrder(child)) collect(part, into);
  else if (typeIs(child, "Instance"))
    misuse(`Switch takes only Match children, got a ${child.ClassName}`);
  return into;
}

/** Mounts the first Match whose `When` holds, or else `Fallback`. Later ones are not evaluated. */
export function Switch(props: { Fallback?: Element; Children?: Element }): Element {
  const cases = createMemo(() => collect(props.Children, []));
  const winner = createMemo(() => {
    for (const candidate of cases()) {
      const value = candidate.When;
      if (isTruthy(value)) return { candidate, value, key: branchKey(candidate, value) };
    }
  });
  // The same object for as long as the same content should stay mounted.
  let shown: { candidate: Case; key: unknown } | undefined;
  const choose = () => {
    const now = winner();
    if (now?.candidate !== shown?.candidate || now?.key !== shown?.key) shown = now;
    return shown;
  };
  return branch(choose, (chosen) => {
    if (!chosen) return props.Fallback;
    const value = createMemo(() =>
      winner()?.candidate === chosen.candidate ? winner()?.value : undefined,
    );
    return renderChildren(chosen.candidate, () => value());
  });
}
