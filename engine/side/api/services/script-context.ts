import { thisSide } from "../../../host";
import { logOf } from "../../../kernel/output";
import type { Behaviour } from "../../tree/behaviour";
import { fireEvent, listenedSignal } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { childrenOf, type Node } from "../../tree/node";
import { dataModel } from "../../tree/place";
import { pack } from "../../../kernel/varargs";

/** Names may hold dots themselves, so a full name cannot simply be split. */
function findByFullName(parent: Node, fullName: string): Node | undefined {
  for (const child of childrenOf(parent)) {
    if (child.name === fullName) return child;
    const prefix = `${child.name}.`;
    if (fullName.sub(1, prefix.size()) !== prefix) continue;
    const found = findByFullName(child, fullName.sub(prefix.size() + 1));
    if (found) return found;
  }
  return undefined;
}

function innermostScript(stack: string): Node | undefined {
  const [fullName] = stack.match("([^\n]+):%d+");
  return fullName !== undefined ? findByFullName(dataModel(), fullName as string) : undefined;
}

export const behaviours: Record<string, Behaviour> = {
  ScriptContext: {
    created: (service) =>
      logOf(thisSide).observers.push((level, text, stack = "") => {
        if (level !== "uncaught" || !listenedSignal(service, "Error")) return;
        fireEvent(service, "Error", pack(text, stack, handleOf(innermostScript(stack))));
      }),
  },
};
