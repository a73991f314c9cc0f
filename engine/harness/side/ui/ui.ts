// The half of the harness that finds and uses GUI objects.
import type { UiHarness } from "../../../../types/harness";
import { localPlayerGui } from "../../../side/gui/input/screen";
import { log } from "../../../kernel/output";
import { checkInstance } from "./arguments";
import { keyActions } from "./keys";
import { navigateTo } from "./navigate";
import { pointerActions } from "./pointer";
import { queriesOf } from "./queries";
import { cleanup, mount, playerGui, resizeViewport } from "./screens";
import { settle, waitFor } from "./settle";
import { formatTree } from "./tree";

function treeOf(root: Instance | undefined, callee: string): string {
  const node = root === undefined ? localPlayerGui() : checkInstance(root, "Instance", callee);
  return node ? formatTree(node, math.huge) : "There is no local player, and so no PlayerGui";
}

export const methods: UiHarness = {
  playerGui,
  mount,
  cleanup,
  settle,
  setViewport: resizeViewport,

  ...queriesOf(localPlayerGui),
  within: (root) => {
    const node = checkInstance(root, "Instance", "within");
    return queriesOf(() => node);
  },
  waitFor,
  formatTree: (root) => treeOf(root, "formatTree"),
  printTree: (root) => log("print", treeOf(root, "printTree")),

  ...pointerActions,
  ...keyActions,
  navigateTo,
};
