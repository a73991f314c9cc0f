// Where a test shows its UI, and how it is put away.
import { localPlayerGui } from "../../../side/gui/input/screen";
import { selectObject } from "../../../side/gui/input/selection";
import { focusedTextBox } from "../../../side/gui/input/text-box";
import { createNode } from "../../../side/tree/class";
import { handleOf } from "../../../side/tree/handle";
import { setViewport, viewportSize } from "../../../side/gui/layout/viewport";
import { join } from "../../../side/api/players/sessions";
import { localPlayer } from "../../../side/tree/role";
import { badArgument, fail } from "../../../kernel/errors";
import { checkRange } from "./arguments";
import { releaseAll } from "./keys";
import { unhover } from "./pointer";
import { settle } from "./settle";

const LARGEST_VIEWPORT = 16384;

interface Mounted {
  screen: ScreenGui;
  unmount?: () => void;
}

const mounted: Mounted[] = [];
let usualViewport: Vector2 | undefined;

export function playerGui(): PlayerGui {
  if (!localPlayer()) {
    join({});
    // The first spawn copies StarterGui.
    settle();
  }
  return handleOf(localPlayerGui() ?? fail("The local player has no PlayerGui")) as PlayerGui;
}

export function mount(render?: (screen: ScreenGui) => unknown): ScreenGui {
  if (render !== undefined && !typeIs(render as unknown, "function")) {
    badArgument(1, "mount", "function", render);
  }
  const screen = handleOf(createNode("ScreenGui")) as ScreenGui;
  screen.ResetOnSpawn = false;
  screen.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;
  screen.Parent = playerGui();
  // Listed first, so that a screen whose render throws is still removed.
  const entry: Mounted = { screen };
  mounted.push(entry);
  const result = render?.(screen);
  if (typeIs(result, "function")) entry.unmount = result;
  else if (typeIs(result, "Instance") && !result.Parent) result.Parent = screen;
  settle();
  return screen;
}

export function resizeViewport(width: number, height: number): void {
  checkRange(width, 1, LARGEST_VIEWPORT, "The width of setViewport");
  checkRange(height, 1, LARGEST_VIEWPORT, "The height of setViewport");
  usualViewport ??= viewportSize();
  setViewport(width, height);
  settle();
}

export function cleanup(): void {
  releaseAll();
  (handleOf(focusedTextBox()) as TextBox | undefined)?.ReleaseFocus();
  // One that throws must not leave the others for the next test to find.
  const failures: defined[] = [];
  while (!mounted.isEmpty()) {
    const { screen, unmount } = mounted.pop()!;
    const [succeeded, thrown] = pcall(() => unmount?.());
    if (!succeeded) failures.push(thrown as defined);
    // React unmounts in a later frame, and needs its instances until then.
    settle();
    screen.Destroy();
  }
  selectObject(undefined);
  if (usualViewport) setViewport(usualViewport.X, usualViewport.Y);
  usualViewport = undefined;
  unhover();
  if (!failures.isEmpty()) error(failures[0], 0);
}
