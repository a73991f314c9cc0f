// The wasm VM's worker thread. It speaks the same frames as the native worker.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { luauString } from "../../support/luau";
import { type Frame, frameDecoder, FrameKind } from "../frames";
import { type Abort, MEMORY_LIMIT_BYTES } from "../vm";
import { libraryPath } from "../worker";
import type { ThreadData } from "./backend";
import { loadLuau, type Snapshot, type Thread } from "./luau-web";

const SAFE_POINTS_PER_CLOCK_READ = 128;
const RUN_JOB = "getfenv(0).runJob()";
const REPORT_STACK = 'getfenv(0)["report stack"]()';

const { answers, answered, hasRealClock } = workerData as ThreadData;
const hostSource = readFileSync(join(__dirname, "host.luau"), "utf8");
const library = new Map<string, string>();
frameDecoder(({ label, body }) => library.set(label, body))(readFileSync(libraryPath));

let jobData = "";
let whyMissing = "";
let deadline = Infinity;
let startedAt = 0;
let safePoints = 0;
let abortReason: Abort["reason"] | undefined;

function send(kind: Frame["kind"], label: string, body: string): void {
  parentPort?.postMessage({ kind, label, body } satisfies Frame);
}

function abort(reason: Abort["reason"], detail: string, side = ""): never {
  send(FrameKind.abort, `${reason}/${side}`, detail);
  process.exit(0);
}

function fetchChunk(key: string, chunkName: string): Frame {
  Atomics.store(answered, 0, 0);
  send(FrameKind.fetch, key, chunkName);
  // The notice of the last answer may come late, and wake this wait.
  while (Atomics.load(answered, 0) === 0) Atomics.wait(answered, 0, 0);
  return receiveMessageOnPort(answers)?.message as Frame;
}

/** What `host.luau` can ask for, by its verb. Each gives the chunk to answer with, if any. */
const VERBS: Record<string, (first: string, second: Buffer) => [string | Buffer, string] | null> = {
  J: () => [jobData, "job"],
  C: (chunkName, source) => [source, chunkName],
  M: () => [`return ${luauString(whyMissing)}`, "missing"],
  L(key, name) {
    const chunkName = name.toString();
    const known = library.get(key);
    if (known !== undefined) return [known, chunkName];
    const { kind, body } = fetchChunk(key, chunkName);
    if (kind === FrameKind.chunk) return [body, chunkName];
    whyMissing = body;
    return null;
  },
  E(event) {
    send(FrameKind.event, String(performance.now() - startedAt), event);
    return null;
  },
  W(seconds) {
    deadline = performance.now() + Number(seconds) * 1000;
    return null;
  },
  A: (side, stack) => abort(abortReason ?? "crash", stack.toString(), side),
};

/** A request is a verb, the length of its first operand, a colon, and two operands. */
function onRequest(thread: Thread, request: Buffer): boolean {
  const first = request.indexOf(":") + 1;
  const second = first + Number(request.toString("latin1", 1, first - 1));
  const verb = VERBS[request.toString("latin1", 0, 1)];
  const chunk = verb?.(request.toString("utf8", first, second), request.subarray(second));
  if (chunk) luau.push(thread, ...chunk);
  return Boolean(chunk);
}

function onSafePoint(thread: Thread, usedBytes: number): void {
  if (abortReason) return;
  if (usedBytes > MEMORY_LIMIT_BYTES) abortReason = "memory";
  else if (++safePoints % SAFE_POINTS_PER_CLOCK_READ !== 0) return;
  else if (performance.now() > deadline) abortReason = "time";
  else return;
  luau.execute(thread, REPORT_STACK, "studless/abort");
  abort(abortReason, "");
}

const luau = await loadLuau({
  onRequest,
  onSafePoint,
  now: () => (hasRealClock ? performance.now() : 0),
});

const pristine = luau.snapshot();
let prepared: { template: string; snapshot: Snapshot } | undefined;

/** Runs `source` from a snapshot. It can ask for `data`, which is a chunk too. */
function runFrom(snapshot: Snapshot, source: string, data: string): void {
  luau.restore(snapshot);
  jobData = data;
  deadline = Infinity;
  startedAt = performance.now();
  const error = luau.execute(luau.mainThread, source, "studless/host");
  if (error !== undefined) abort("crash", error);
}

parentPort?.on("message", ({ label: template, body: details }: Frame) => {
  if (prepared?.template !== template) {
    runFrom(pristine, hostSource, template);
    prepared = { template, snapshot: luau.snapshot() };
  }
  runFrom(prepared.snapshot, RUN_JOB, details);
  send(FrameKind.done, "", "");
});
