import { join } from "node:path";
import { messageOf, StudlessError } from "../support/errors";
import { luauLiteral } from "../support/luau";
import { packageRoot } from "../support/paths";
import { type Frame, FrameKind } from "./frames";
import type { Abort, ChunkSource, Outcome, VmOptions, VmWorker } from "./vm";

/** The engine's modules and Roblox's classes and enums, as a file of chunk frames. */
export const libraryPath = join(packageRoot, "dist", "engine.pack");

/** What a back end supplies: a way to exchange frames with a running VM. */
export interface Connection {
  send(frames: Frame[]): void;
  close(): void;
}

export interface ConnectionListener {
  onFrame(frame: Frame): void;
  /** The VM is gone, for the reason given. */
  onExit(cause: string): void;
}

/** The offers that come with `key`, but for those that this worker has had. */
function offersWith(key: string, chunks: ChunkSource, sent: Set<string>): Frame[] {
  return (chunks.offersWith?.(key) ?? []).flatMap((offer): Frame[] => {
    if (sent.has(offer.key)) return [];
    sent.add(offer.key);
    if (offer.key === key) return [];
    try {
      return [{ kind: FrameKind.offer, label: offer.key, body: offer.source() }];
    } catch {
      // Asking for it will tell what is wrong.
      return [];
    }
  });
}

async function answer(chunks: ChunkSource, key: string, chunkName: string): Promise<Frame> {
  try {
    return { kind: FrameKind.chunk, label: key, body: await chunks.provideChunk(key, chunkName) };
  } catch (error) {
    const hint = error instanceof StudlessError && error.hint ? `\n\nhint: ${error.hint}` : "";
    return { kind: FrameKind.missing, label: key, body: messageOf(error) + hint };
  }
}

/** `at` is when the VM sent it, in milliseconds since the job began. */
function eventOf(stamp: string, json: string): unknown {
  return Object.assign(JSON.parse(json) as object, { at: Number(stamp) });
}

/** The label is the reason, and may go on with a slash and the side. */
function abortOf(label: string, detail: string): Abort {
  const [reason, ...side] = label.split("/");
  return { reason: reason as Abort["reason"], detail, side: side.join("/") || undefined };
}

/** Speaks the worker protocol over either back end. */
export function workerOver(
  connect: (listener: ConnectionListener) => Connection,
  options: VmOptions,
): VmWorker {
  const queue: { onEvent(event: unknown): void; finish(outcome?: Outcome): void }[] = [];
  let ended: Abort | undefined;
  let hasHadJob = false;
  let covering = "";
  const sent = new Set<string>();

  const finish = (abort?: Abort): void => {
    queue.shift()?.finish(abort);
    ended ??= abort;
    if (ended) for (const job of queue.splice(0)) job.finish("not-started");
  };

  const reply = async (key: string, chunkName: string): Promise<void> => {
    const chunks = options.chunks();
    const frame = await answer(chunks, key, chunkName);
    connection.send([...offersWith(key, chunks, sent), frame]);
  };

  const connection: Connection = connect({
    onFrame({ kind, label, body }) {
      if (kind === FrameKind.event) queue[0]?.onEvent(eventOf(label, body));
      else if (kind === FrameKind.fetch) void reply(label, body);
      else if (kind === FrameKind.read) options.chunks().noteChunk(label, body);
      else if (kind === FrameKind.done) finish();
      else finish(abortOf(label, body));
    },
    onExit: (cause) => finish({ reason: "crash", detail: cause }),
  });

  return {
    run: ({ template, details, covered = "" }, onEvent) =>
      new Promise((resolve) => {
        // A VM that cannot even start must fail a job, or that job would be tried for ever.
        if (ended) resolve(hasHadJob ? "not-started" : ended);
        else queue.push({ onEvent, finish: resolve });
        hasHadJob = true;
        if (covered !== covering)
          connection.send([{ kind: FrameKind.cover, label: "", body: covered }]);
        covering = covered;
        const [label, body] = [`return ${luauLiteral(template)}`, `return ${luauLiteral(details)}`];
        connection.send([{ kind: FrameKind.job, label, body }]);
      }),
    stop: () => connection.close(),
  };
}
