import { join, resolve } from "node:path";
import type { DisplayList } from "../../types/display-list";
import type { Workspace } from "../project/workspace";
import type { Vm } from "../vm/vm";
import { explainAbort, explainStall, type OutputEvent, type WorldEvent } from "../world/events";
import { type Failure, parseFailure, type ScriptIndex } from "../world/failure";
import { installedFileTest } from "../world/installed";
import { World } from "../world/world";
import { previewError } from "./errors";
import type { Size } from "./settings";
import { findStories, pictureNames, type Story, storybooksFor } from "./stories";
import { type Appearance, toSvg } from "./svg";

export type Format = "png" | "svg";

export interface PreviewOptions {
  operands: string[];
  /** A `.png` or `.svg` file, or else a folder. */
  output: string;
  /** For the pictures in a folder. */
  format: Format;
  viewport: Size;
  controls: [name: string, value: string][];
  /** Virtual seconds between mounting a story and drawing it. */
  wait: number;
  /** Real seconds that a story may run. */
  timeout: number;
}

export interface PreviewListener {
  onOutput(level: OutputEvent["level"], text: string): void;
  onFailure(story: Story, failure: Failure): void;
  onPicture(file: string, content: Buffer): void;
}

type StoryEvent = WorldEvent | { kind: "picture"; list: DisplayList };

export function formatOf(file: string): Format | undefined {
  return /\.(png|svg)$/i.exec(file)?.[1]?.toLowerCase() as Format | undefined;
}

function destinations(stories: Story[], { output, format }: PreviewOptions): string[] {
  const path = resolve(output);
  if (!formatOf(path)) return pictureNames(stories).map((name) => join(path, `${name}.${format}`));
  if (stories.length > 1) throw previewError("one-file-many-stories", path, stories.length);
  return [path];
}

async function render(list: DisplayList, appearance: Appearance, file: string): Promise<Buffer> {
  const svg = toSvg(list, appearance);
  return formatOf(file) === "svg" ? Buffer.from(svg) : (await import("./png")).toPng(svg);
}

/** Draws each story in a world of its own. Resolves to whether none of them failed. */
export async function drawStories(
  workspace: Workspace,
  vm: Vm,
  options: PreviewOptions,
  appearance: Appearance,
  listener: PreviewListener,
): Promise<boolean> {
  const world = new World(workspace.game);
  const stories = findStories(options.operands, world, workspace);
  const files = destinations(stories, options);
  const isInstalled = installedFileTest(workspace.folder);
  const scripts: ScriptIndex = {
    scriptsByChunkName: world.scriptsByChunkName,
    isForeign: (node) => isInstalled(node.source?.file ?? ""),
    isHidden: (node) => node.name === "RuntimeLib",
  };
  const { viewport, controls, wait, timeout } = options;
  const start = () => vm.startWorker({ chunks: () => world });
  let worker = start();
  let hasFailed = false;

  const mount = async (story: Story): Promise<DisplayList | undefined> => {
    // A handler that fails on every frame is told of once.
    const failures = new Set<string>();
    let list: DisplayList | undefined;
    const own = {
      story: world.place.idOf(story.node),
      storybooks: storybooksFor(story, world, workspace).map((node) => world.place.idOf(node)),
    };
    const job = world.job("story/driver", { viewport, controls, wait, timeout }, own);
    // One seed, so that a story which uses `math.random` gives the same picture each time.
    const abort = await worker.run({ ...job, details: { ...job.details, seed: 1 } }, (raw) => {
      const event = raw as StoryEvent;
      if (event.kind === "picture") list = event.list;
      else if (event.kind === "stalled") failures.add(explainStall(event));
      else if (event.kind === "exit") return;
      else if (event.level === "uncaught") failures.add(`${event.text}\n${event.stack ?? ""}`);
      else listener.onOutput(event.level, event.text);
    });
    if (typeof abort === "object") {
      failures.add(explainAbort(abort, timeout, "--timeout"));
      worker.stop();
      worker = start();
    }
    for (const text of failures) listener.onFailure(story, parseFailure(text, scripts));
    hasFailed ||= failures.size > 0;
    // What a failed story did show helps to mend it. An empty picture would only replace a good one.
    return failures.size > 0 && list?.drawings.length === 0 ? undefined : list;
  };

  try {
    for (const [index, story] of stories.entries()) {
      const [list, file = ""] = [await mount(story), files[index]];
      if (list) listener.onPicture(file, await render(list, appearance, file));
    }
  } finally {
    worker.stop();
  }
  return !hasFailed;
}
