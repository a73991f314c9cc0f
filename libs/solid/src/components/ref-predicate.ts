import {
  createEffect,
  createMemo,
  createScope,
  getOwner,
  runWithOwner,
  untrack,
} from "../../../signals/src";
import { currentParent } from "../elements/context";
import type { Element } from "../elements/element";
import { branch } from "../flow/branch";
import { createTrigger, listen } from "../hooks/listen";
import { adopt, type AdoptedProps } from "./existing";

export interface PredicateProps {
  Tag?: string;
  /** Asked again when a property of the instance changes, or a signal that it read. */
  Predicate?: (candidate: Instance) => boolean;
  /** Also ask again when an attribute changes. */
  TrackAttributes?: boolean;
}

const OWN = ["Tag", "Predicate", "TrackAttributes"];

function adoptWhileMatching(candidate: Instance, props: PredicateProps): void {
  const [track, notify] = createTrigger();
  createEffect(() => {
    if (!props.Predicate) return;
    listen((candidate as Instance & ChangedSignal).Changed, notify);
    if (props.TrackAttributes) listen(candidate.AttributeChanged, notify);
  });
  const matches = () => {
    track();
    return props.Predicate?.(candidate) ?? props.Tag !== undefined;
  };
  branch(matches, (isMatch) => void (isMatch && adopt(candidate, props as object, OWN)));
}

/** Ref, for each descendant of the current instance that has the tag and passes the predicate. */
export function RefPredicate<T extends Instance = Instance>(
  props: PredicateProps & AdoptedProps<T>,
): Element {
  const root = currentParent();
  const wanted = createMemo(() => props.Tag);

  createEffect(() => {
    const tag = wanted();
    const owner = getOwner();
    const watched = new Map<Instance, () => void>();
    const add = (candidate: Instance) => {
      if (watched.has(candidate) || (tag !== undefined && !candidate.HasTag(tag))) return;
      if (!candidate.IsDescendantOf(root)) return;
      runWithOwner(owner, () =>
        createScope((dispose) => {
          watched.set(candidate, dispose);
          adoptWhileMatching(candidate, props);
        }),
      );
    };
    const remove = (candidate: Instance) => {
      const dispose = watched.get(candidate);
      watched.delete(candidate);
      dispose?.();
    };

    listen(root.DescendantAdded, add);
    listen(root.DescendantRemoving, remove);
    if (tag !== undefined) {
      const tags = game.GetService("CollectionService");
      listen(tags.GetInstanceAddedSignal(tag), add);
      listen(tags.GetInstanceRemovedSignal(tag), (untagged) => {
        if (!untagged.HasTag(tag)) remove(untagged);
      });
    }
    untrack(() => root.GetDescendants().forEach(add));
  });
  return undefined;
}
