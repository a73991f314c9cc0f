import { thisSide } from "../../host";
import { notEmulated } from "../../kernel/errors";
import { spawnThread } from "../../kernel/threads";
import { pack } from "../../kernel/varargs";

const refused = new Set<string>();

/** For what no script called: it is an uncaught error, once, and the frame goes on. */
export function refuse(name: string): void {
  if (refused.has(name)) return;
  refused.add(name);
  spawnThread(notEmulated, pack(name), thisSide.owner);
}
