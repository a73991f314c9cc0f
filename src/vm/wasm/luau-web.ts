// Everything that depends on the insides of luau-web, which is why its version is pinned.
//
// Its public API does not serve: it may pick a build whose errors escape `pcall`, its heap is fixed
// at 17 MB, strings that cross it are cut at NUL or overflow its stack, and it has no interrupts.
// So this loads the Asyncify build itself and replaces a few of the module's imports.
import { readFileSync } from "node:fs";

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { dependencyFolder } from "../../support/paths";
import { enlarged, functionWrapper } from "./binary";

/** Untouched pages cost nothing. Pointers must stay below 2 GiB, where JavaScript sees a sign. */
const HEAP_BYTES = 1536 * 1024 * 1024;

/** Offsets in Luau 0.711's `lua_State` and `global_State` on wasm32. */
const Offset = { global: 16, totalBytes: 40, interrupt: 676 } as const;

const LARGE_BLOCK = 64 * 1024 * 1024;
const CHUNK_HEADER_ROOM = 64;

/** luau-web keeps a record per state, and we have one. */
const SLOT = 1;

/** A pointer to a Luau thread. */
export type Thread = number;

/** All of the module's memory that is in use. */
export type Snapshot = Buffer;

interface Glue {
  states: { transactionData: unknown[] }[];
  _makeLuaState(slot: number): Thread;

  _luauLoad(thread: Thread, sourceKey: number, nameKey: number): number;
  _getLuaValue(thread: Thread, index: number): number;
  _luaPcall(thread: Thread, reference: number, argumentsKey: number): number;
  _setreadonly(thread: Thread, reference: number, isReadOnly: number): void;
  _malloc(bytes: number): number;
  _free(pointer: number): void;
}

export interface LuauHooks {
  /** Luau indexed the bridge with `request`. Returns whether it pushed a value on `thread`. */
  onRequest(thread: Thread, request: Buffer): boolean;
  /** Called at every loop and call. `usedBytes` is the size of Luau's heap. */
  onSafePoint(thread: Thread, usedBytes: number): void;
  /** Luau's own clock, in milliseconds. It also paces the collector. */
  now(): number;
}

export interface Luau {
  mainThread: Thread;
  /** Luau must not be running. */
  snapshot(): Snapshot;
  /** A new state would not do as well: luau-web remembers objects by address, across states. */
  restore(snapshot: Snapshot): void;
  /** Pushes the compiled function, or else the syntax error. */
  push(thread: Thread, source: string | Buffer, chunkName: string): void;
  /** Runs a chunk with the bridge as its argument. Returns its error, if it threw one. */
  execute(thread: Thread, source: string, chunkName: string): string | undefined;
}

function embeddedModule(script: string): Buffer {
  const marker = 'base64Decode("';
  const start = script.indexOf(marker) + marker.length;
  return Buffer.from(script.slice(start, script.indexOf('"', start)), "base64");
}

export async function loadLuau(hooks: LuauHooks): Promise<Luau> {
  const path = join(dependencyFolder("luau-web"), "src", "lib", "Luau.Web.Asyncify.js");
  const module = enlarged(embeddedModule(readFileSync(path, "latin1")), HEAP_BYTES);
  let bytes = Buffer.alloc(0);
  let words = new Uint32Array(0);
  let exported: Record<string, unknown> = {};
  let texts: Buffer[] = [];

  const replacements = {
    // The one call out of Luau that is synchronous: the others unwind the whole wasm stack.
    getJSProperty(thread: Thread, _slot: number, _object: number, key: number): number {
      const json = bytes.toString("latin1", key, bytes.indexOf(0, key));
      const { value } = JSON.parse(json) as { value: string };
      return Number(hooks.onRequest(thread, Buffer.from(value, "latin1")));
    },
    acceptStringTransaction(_slot: number, key: number): number {
      const text = texts[key] ?? Buffer.alloc(0);
      const pointer = glue._malloc(text.length + 1);
      bytes[pointer + text.copy(bytes, pointer)] = 0;
      return pointer;
    },
    // Its `getmetatable` prints debug text. Scripts print through the engine instead.
    fd_write(_file: number, vectors: number, count: number, written: number): number {
      let total = 0;
      for (let i = 0; i < count; i++) total += words[(vectors >> 2) + 2 * i + 1] ?? 0;
      words[written >> 2] = total;
      return 0;
    },
    emscripten_get_now: hooks.now,
    // A failed allocation is an error in Luau, rather than the end of the thread.
    emscripten_resize_heap: (): number => 0,
  };

  const settings = {
    LUA_VALUE: Symbol(),
    JS_VALUE: Symbol(),
    JS_MUTABLE: Symbol(),
    states: [],
    instantiateWasm(
      imports: { env: object },
      done: (instance: WebAssembly.Instance) => void,
    ): void {
      Object.assign(imports.env, replacements);
      void WebAssembly.instantiate(module, imports).then(({ instance }) => {
        exported = instance.exports;
        const { buffer } = exported.memory as WebAssembly.Memory;
        [bytes, words] = [Buffer.from(buffer), new Uint32Array(buffer)];
        done(instance);
      });
    },
  };
  const factory = (await import(pathToFileURL(path).href)) as { default(_: object): Promise<Glue> };
  const glue = await factory.default(settings);

  let global = 0;
  const interrupt = await addFunction(exported, (thread, gcPhase) => {
    // The collector calls this too, at moments when the stack must not be touched.
    if (gcPhase < 0) hooks.onSafePoint(thread, words[(global + Offset.totalBytes) >> 2] ?? 0);
  });

  const transactions = (): unknown[] => glue.states[SLOT]?.transactionData ?? [];

  function push(thread: Thread, source: string | Buffer, chunkName: string): void {
    texts = [Buffer.from(source), Buffer.from(`=${chunkName}`)];
    glue._luauLoad(thread, 0, 1);
  }

  /** Runs a chunk. luau-web reports its results, or its error, as JSON values. */
  function call(thread: Thread, source: string, name: string): { value?: string; error?: string } {
    push(thread, source, name);
    const chunk = JSON.parse(transactions()[glue._getLuaValue(thread, -1)] as string) as {
      type: string;
      value: string;
    };
    if (chunk.type !== "function") return { error: chunk.value };
    const key = transactions().push([{}]) - 1;
    glue._luaPcall(thread, Number(chunk.value), key);
    return (transactions()[key] as object[])[0] ?? {};
  }

  glue.states[SLOT] = newStateRecord();
  const state = glue._makeLuaState(SLOT);
  global = words[(state + Offset.global) >> 2] ?? 0;
  const vectors = call(state, "return getmetatable(vector.zero)", "studless/vectors");
  glue._setreadonly(state, Number(vectors.value), 0);
  words[(global + Offset.interrupt) >> 2] = interrupt;

  function snapshot(): Snapshot {
    // Nothing that is in use can lie past a block too large for any gap.
    const top = glue._malloc(LARGE_BLOCK);
    glue._free(top);
    return Buffer.from(bytes.subarray(0, top + CHUNK_HEADER_ROOM));
  }

  return {
    mainThread: state,
    snapshot,
    restore(saved) {
      saved.copy(bytes);
      glue.states[SLOT] = newStateRecord();
    },
    push,
    execute: (thread, source, chunkName) => call(thread, source, chunkName).error,
  };
}

function newStateRecord(): Glue["states"][number] {
  const caches = { luaValueCache: new Map(), jsValueCache: new Map(), jsValueReverse: new Map() };
  const counters = { nextJSRef: -1, nextTXKey: 0 };
  return { ...caches, ...counters, transactionData: [] };
}

/** Puts a JavaScript function in the module's table, and returns the C pointer to it. */
async function addFunction(
  exported: Record<string, unknown>,
  callback: (first: number, second: number) => void,
): Promise<number> {
  const { instance } = await WebAssembly.instantiate(functionWrapper(), { f: { f: callback } });
  const table = exported.__indirect_function_table as WebAssembly.Table;
  const slot = table.grow(1);
  table.set(slot, instance.exports.f);
  return slot;
}
