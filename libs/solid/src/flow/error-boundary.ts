import { createScope, createSignal, onError } from "../../../signals/src";
import type { Element } from "../elements/element";
import { branch, settle, takesArguments } from "./branch";

export interface ErrorBoundaryProps {
  Fallback: Element | ((problem: unknown, reset: () => void) => Element);
  Children?: Element;
}

/** Replaces its children with `Fallback` when they fail to mount or to update. */
export function ErrorBoundary(props: ErrorBoundaryProps): Element {
  const failure = createSignal<{ problem: unknown }>();
  const reset = () => void failure(undefined);
  const attempt = () => {
    onError((problem) => failure.set((first) => first ?? { problem }));
    return settle(() => props.Children);
  };
  return branch(
    () => failure(),
    (failed) => {
      if (!failed) return createScope(attempt);
      const fallback = props.Fallback;
      return takesArguments(fallback)
        ? (fallback(failed.problem, reset) as Element)
        : (fallback as Element);
    },
  );
}
