import { applyPatch, createInstances } from "./apply";
import { type MessageKind, type Patch, PROTOCOL } from "./protocol";

/** Calls back with the view that `publish` sends, and with the one before. Views are frozen. */
export function subscribe(
  remote: RemoteEvent,
  onView: (view: unknown, previous: unknown) => void,
): RBXScriptConnection {
  const instances = createInstances();
  let view: unknown;
  let hasSnapshot = false;

  const connection = remote.OnClientEvent.Connect(
    (protocol: unknown, kind: MessageKind, patch: Patch) => {
      if (protocol !== PROTOCOL) return;
      if (kind === "closed") return remote.FireServer(PROTOCOL);
      if (kind === "patch" && !hasSnapshot) return;
      hasSnapshot = true;
      const previous = view;
      view = applyPatch(kind === "patch" ? previous : undefined, patch, instances);
      if (!instances.missing.isEmpty()) remote.FireServer(PROTOCOL, instances.missing);
      instances.missing.clear();
      if (kind === "snapshot" || view !== previous) onView(view, previous);
    },
  );
  remote.FireServer(PROTOCOL);
  return connection;
}
