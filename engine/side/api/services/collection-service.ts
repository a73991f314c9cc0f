import type { Behaviour } from "../../tree/behaviour";
import { watchChanges } from "../../tree/changes";
import { fireEvent, signalOf } from "../../tree/events";
import { handleOf, handlesOf, nodeArgument } from "../../tree/handle";
import { descendantsOf, findAncestor, type Node } from "../../tree/node";
import { isInGame, loadTaggedNodes } from "../../tree/place";
import { addTag, hasTag, nodesTagged, removeTag, tagsInUse } from "../../tree/tags";
import { handleOf as signalHandleOf } from "../../../values/signal-handles";
import { stringArgument } from "../../../kernel/arguments";
import { pack } from "../../../kernel/varargs";

function tagged(tag: string): Node[] {
  loadTaggedNodes();
  return nodesTagged(tag).filter(isInGame);
}

function allTags(): string[] {
  loadTaggedNodes();
  return tagsInUse().filter((tag) => !tagged(tag).isEmpty());
}

/** Starts to follow tags and moves, which costs every move a little, when somebody first listens. */
function follow(service: Node): void {
  if (service.state !== undefined) return;
  // What listeners have been told. A listener that tags or moves can then cause no second report.
  const reported = new Map(allTags().map((tag) => [tag, new Set(tagged(tag))]));
  service.state = reported;

  const report = (node: Node, tag: string) => {
    const members = reported.get(tag) ?? new Set<Node>();
    const isMember = hasTag(node, tag) && isInGame(node);
    if (isMember === members.has(node)) return;
    const isFirst = members.isEmpty();
    if (!members.delete(node)) members.add(node);
    const wasLast = members.isEmpty();
    if (wasLast) reported.delete(tag);
    else reported.set(tag, members);

    if (isFirst) fireEvent(service, "TagAdded", pack(tag));
    fireEvent(service, `${isMember ? "+" : "-"}${tag}`, pack(handleOf(node)));
    if (wasLast) fireEvent(service, "TagRemoved", pack(tag));
  };
  watchChanges({
    tag: report,
    afterMove: (moved) => {
      for (const node of descendantsOf(moved, [moved])) {
        if (node.tags) for (const tag of table.clone(node.tags)) report(node, tag);
      }
    },
  });
}

function tagSignal(sign: string, name: string) {
  return (service: Node, tag: unknown) => {
    follow(service);
    return signalHandleOf(signalOf(service, sign + stringArgument(tag, 1), name));
  };
}

function onInstance(method: (node: Node, tag: string) => unknown) {
  return (_: Node, instance: unknown, tag: unknown) =>
    method(nodeArgument(instance, 1), stringArgument(tag, 2));
}

export const behaviours: Record<string, Behaviour> = {
  CollectionService: {
    created: (service) => {
      for (const event of ["TagAdded", "TagRemoved"]) {
        const signal = signalOf(service, event);
        signal.onConnect = () => follow(service);
        signal.isAlwaysDeferred = true;
      }
    },
    methods: {
      AddTag: onInstance(addTag),
      RemoveTag: onInstance(removeTag),
      HasTag: onInstance(hasTag),
      GetTags: (_, instance) => table.clone(nodeArgument(instance, 1).tags ?? []).sort(),
      GetTagged: (_, tag) =>
        handlesOf(
          tagged(stringArgument(tag, 1)).filter(
            (node) => !findAncestor(node, (each) => each.hidesChildren === true),
          ),
        ),
      GetAllTags: allTags,
      GetInstanceAddedSignal: tagSignal("+", "InstanceAdded"),
      GetInstanceRemovedSignal: tagSignal("-", "InstanceRemoved"),
    },
  },
};
