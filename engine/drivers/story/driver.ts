// The job of `studless preview`: shows one story, lets it settle, and says what is on the screen.
import { displayListOf } from "../../side/gui/display/display-list";
import { selectedObject } from "../../side/gui/input/selection";
import { createNode } from "../../side/tree/class";
import { handleOf } from "../../side/tree/handle";
import { childNamed, type Node } from "../../side/tree/node";
import { nodeById } from "../../side/tree/place";
import { setViewport } from "../../side/gui/layout/viewport";
import { currentFrame, FRAMES_PER_SECOND, framesIn } from "../../kernel/clock";
import { advanceFrames } from "../../kernel/frames";
import { runDeferred, spawnThread } from "../../kernel/threads";
import { join } from "../../side/api/players/sessions";
import { emitEvent } from "../../kernel/events";
import { log } from "../../kernel/output";
import { stackOf } from "../../kernel/stack";
import { pack } from "../../kernel/varargs";
import { chooseSide } from "../../side/tree/role";
import { renewLimits, runUntil } from "../supervise";
import type { Settings } from "./controls";
import { definitionFrom, exportOf, storybookOf } from "./definition";
import { mount, mountFunction } from "./mount";

/** Virtual seconds that a story may take to return. */
const PATIENCE = 60;

interface StoryJob {
  story: number;
  /** Whether the world is a client alone, rather than both sides. */
  isClient: boolean;
  /** Those that may hold it. */
  storybooks: number[];
  viewport: { width: number; height: number };
  controls: Settings;
  /** Virtual seconds. */
  wait: number;
  /** Real seconds. */
  timeout: number;
}

/** A frame that fills the screen, behind any ScreenGui that the story adds. */
function makeTarget(playerGui: Node): Frame {
  const screen = handleOf(createNode("ScreenGui")) as ScreenGui;
  screen.Name = "Story";
  screen.IgnoreGuiInset = true;
  screen.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;
  const target = handleOf(createNode("Frame")) as Frame;
  target.Name = "Target";
  target.Size = UDim2.fromScale(1, 1);
  target.BackgroundTransparency = 1;
  target.Parent = screen;
  screen.Parent = handleOf(playerGui);
  return target;
}

/** Returns the story's `play`, if it has one. */
function show(job: StoryJob, target: Instance): Callback | undefined {
  const module = nodeById(job.story);
  const value = exportOf(module);
  if (typeIs(value, "function")) {
    mountFunction(value, target, job.controls);
    return undefined;
  }
  const declared = definitionFrom(value, module);
  const storybook = storybookOf(
    module,
    job.storybooks.map((id) => nodeById(id)),
  );
  const definition = storybook.mapDefinition?.(declared) ?? declared;
  mount({ definition, storybook, target, settings: job.controls });
  return definition.play;
}

/** Runs a step that may yield, then lets the screen settle. */
function perform(job: StoryJob, step: () => void): void {
  const deadline = currentFrame() + PATIENCE * FRAMES_PER_SECOND;
  const thread = spawnThread(step, pack());
  const hasEnded = () => coroutine.status(thread) === "dead";
  runUntil(() => hasEnded() || currentFrame() >= deadline);
  if (!hasEnded()) {
    const text = `The story is still waiting after ${PATIENCE} s of virtual time`;
    return log("uncaught", text, stackOf(thread));
  }
  advanceFrames(job.wait > 0 ? framesIn(job.wait) : 0);
  runDeferred();
}

export function drive(job: StoryJob): void {
  renewLimits(job.timeout);
  setViewport(job.viewport.width, job.viewport.height);
  const playerGui = childNamed(join({}), "PlayerGui")!;
  if (job.isClient) chooseSide("client");
  const target = makeTarget(playerGui);
  const shown: { play?: Callback } = {};
  perform(job, () => (shown.play = show(job, target)));
  const { play } = shown;
  if (play) perform(job, () => play({ target, container: target }));
  emitEvent({ kind: "picture", list: displayListOf(playerGui, selectedObject()) });
}
