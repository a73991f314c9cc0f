// A client shows the server's last view, with its own edits that the server has yet to see on top.
import { applyPatch, createInstances } from "../../../shared/replication/apply";
import { diff } from "../../../shared/replication/diff";
import { takeSnapshot } from "../../../shared/replication/snapshot";
import { subscribe } from "../../../shared/replication/subscribe";
import { type Link, linkOf } from "../networking/remotes";
import { createBox } from "./box";
import type { Edit, Settings, View } from "./types";

export function mirror(
  link: Link,
  { key, initial, writableOn, interval }: Settings,
): () => unknown {
  const edits = writableOn === "server" ? undefined : linkOf("Edits", key);
  let unseen: Edit[] = [];
  let lastId = 0;
  let isDue = false;
  const box = createBox(initial, () => {
    if (isDue) return;
    isDue = true;
    task.delay(interval, () => {
      isDue = false;
      sendEdit();
    });
  });
  /** The value as it was before the game's latest writes. */
  let known = takeSnapshot(box.raw(), undefined);

  function sendEdit(): void {
    const latest = takeSnapshot(box.raw(), known);
    const patch = diff(known, latest);
    if (patch.isEmpty()) return;
    if (!edits) {
      warn(`"${key}" is written on the server, so this client's change was undone`);
      return box.assign(known);
    }
    const edit = { id: ++lastId, patch };
    known = latest;
    unseen.push(edit);
    edits.send(undefined, edit);
  }

  function show(view: View): void {
    // First, or the view would overwrite what has been written since the last edit.
    sendEdit();
    unseen = unseen.filter(({ id }) => id > (view.edit ?? 0));
    let data = view.data;
    for (const { patch } of unseen) data = applyPatch(data, patch, createInstances());
    // Before the effects run, which may write again.
    known = data;
    box.assign(data);
  }

  link.whenReady((remote) => subscribe(remote, (view) => show(view as View)));
  return box.read;
}
