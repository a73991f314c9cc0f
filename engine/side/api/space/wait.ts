import { requireYieldable, suspend, wake } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";
import { after } from "../../tree/work";

export function waitAFrame(): void {
  requireYieldable();
  const thread = coroutine.running();
  after(0, () => wake(thread, pack()), thread);
  suspend();
}
