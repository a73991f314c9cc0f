import { createMemo } from "../../../signals/src";
import type { Element } from "../elements/element";

/** What the plugin makes of `test ? <A /> : <B />`: a child built anew only when the answer changes. */
export function choose(
  test: () => boolean,
  whenTrue: () => Element,
  whenFalse?: () => Element,
): () => Element {
  const isTrue = createMemo(test);
  return () => (isTrue() ? whenTrue() : whenFalse?.());
}
