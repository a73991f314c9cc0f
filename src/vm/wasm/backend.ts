import { join } from "node:path";
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import { messageOf } from "../../support/errors";
import { packageRoot } from "../../support/paths";
import { type Frame, FrameKind } from "../frames";
import type { Vm, VmOptions } from "../vm";
import { type Connection, type ConnectionListener, workerOver } from "../worker";

/** A fetch must be answered while Luau waits, so answers bypass the thread's event loop. */
export interface ThreadData {
  answers: MessagePort;
  /** Set to 1 once an answer is on its way. */
  answered: Int32Array;
  hasRealClock: boolean;
}

export const threadPath = join(packageRoot, "dist", "wasm", "thread.mjs");

function connect(options: VmOptions, listener: ConnectionListener): Connection {
  const { port1: answers, port2: theirs } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(threadPath, {
    workerData: {
      answers: theirs,
      answered,
      hasRealClock: options.favourThroughput === true,
    } satisfies ThreadData,
    transferList: [theirs],
    // Each nested `pcall` is several JavaScript and wasm frames.
    resourceLimits: { stackSizeMb: 16 },
  });
  thread.on("message", listener.onFrame);
  thread.on("error", (error) => listener.onExit(messageOf(error)));
  thread.on("exit", (code) => listener.onExit(`Its thread ended with exit code ${code}`));
  const post = (frame: Frame): void => {
    if (frame.kind === FrameKind.job) return thread.postMessage(frame);
    answers.postMessage(frame);
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  };
  return {
    send: (frames) => frames.forEach(post),
    close: () => void thread.terminate(),
  };
}

export const wasmVm: Vm = {
  kind: "wasm",
  startWorker: (options) => workerOver((listener) => connect(options, listener), options),
};
