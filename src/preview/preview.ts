import { join, resolve } from "node:path";
import type { DisplayList } from "../../types/display-list";
import type { Workspace } from "../project/workspace";
import type { Vm } from "../vm/vm";
import { explainAbort, explainStall, type OutputEvent, type WorldEvent } from "../world/events";
import { type Failure, parseFailure } from "../world/failure";
import { scriptIndexOf } from "../world/installed";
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

interface Attempt {
  list: DisplayList | undefined;
  failures: Set<string>;
  output: OutputEvent[];
  isAborted: boolean;
}

/** A loop that prints must not fill the tool's memory before its time is up. */
const MOST_OUTPUT_LINES = 10_000;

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
  const scripts = scriptIndexOf(world, workspace.folder);
  const { viewport, controls, wait, timeout } = options;
  const start = () => vm.startWorker({ chunks: () => world });
  let worker = start();
  let hasFailed = false;

  const attempt = async (story: Story, isClient: boolean): Promise<Attempt> => {
    // A handler that fails on every frame is told of once.
    const failures = new Set<string>();
    const output: OutputEvent[] = [];
    let list: DisplayList | undefined;
    const own = {
      isClient,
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
      else if (output.length < MOST_OUTPUT_LINES) output.push(event);
    });
    if (typeof abort === "object") {
      failures.add(explainAbort(abort, timeout, "--timeout"));
      worker.stop();
      worker = start();
    }
    return { list, failures, output, isAborted: typeof abort === "object" };
  };

  const mount = async (story: Story): Promise<DisplayList | undefined> => {
    // Where one world plays both sides, modules can make their remotes. Others insist on a client.
    const first = await attempt(story, false);
    const second = first.failures.size > 0 && !first.isAborted && (await attempt(story, true));
    const { list, failures, output } = second && second.failures.size === 0 ? second : first;
    for (const { level, text } of output) listener.onOutput(level, text);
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
