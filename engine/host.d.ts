// What a VM gives the engine. `boot.luau` registers it under this module's name.
import type { AnswerTo, Key } from "../types/keys";
import type { Side } from "./kernel/owners";
import type { Space } from "./space";

export type Chunk = (...args: unknown[]) => unknown;

/** The chunk, or why it could not be had. */
export type Loaded = LuaTuple<[Chunk, undefined] | [undefined, string]>;

/** Fetches and compiles a chunk. Within one run, a key always gives the same chunk. */
export const load: (key: string, chunkName: string, environment?: object) => Loaded;

/** From now on, `observer` hears the key of each chunk that is loaded, except engine modules. */
export const observeLoads: (observer: (key: string) => void) => void;

export const compile: (source: string, chunkName: string, environment: object) => Loaded;

/** Sends one JSON text to the tool. */
export const emit: (event: string) => void;

/** Ends the VM, with the stack where it stood, unless called again within this much real time. */
export const watchdog: (seconds: number) => void;

/** From here to the job's end, nothing that depends on the machine's speed may touch the heap. */
export const holdSteady: () => void;

/** Until it is called with 0, what runs stands for this many times as much, and may prove hot. */
export const findHotCode: (weight: number) => void;

/** Makes a userdata that carries `data`. `typeof` gives the metatable's `__type`. */
export const wrap: (metatable: object, data: object) => unknown;

/** The data of a userdata that `wrap` made; nothing for any other value. */
export const unwrap: (value: unknown) => unknown;

/**
 * Gives two functions for userdata that hold 1 or 4 vectors, or 2 or 4 numbers, and share
 * `metatable`. The first makes one. The second gives the slots of one or two, and stops at an
 * argument that is anything else. `fields` name the slots, or a lone vector's components. The native
 * VM reads those without the metatable, which must give the same.
 */
export const packer: <Value, Slot>(
  metatable: object,
  kind: "vector" | "number",
  size: number,
  ...fields: string[]
) => LuaTuple<[(...slots: Slot[]) => Value, (value: unknown, other?: unknown) => LuaTuple<Slot[]>]>;

export const setVectorMetatable: (metatable: object) => void;

/**
 * A function's upvalues, or a thread's locals at one level. Only a script that is counted for
 * coverage has locals, and names for either. Absent on the wasm VM.
 */
export const variablesOf:
  ((holder: Callback | thread, level?: number) => [name: string, value: unknown][]) | undefined;

/** Absent on the wasm VM. */
export const space: Space | undefined;

/** Loads an engine module on demand, by its path below `engine/`. */
export const importModule: <Module>(path: string) => Module;

/** The side that the importing module is a copy for. To a shared one, the spec's own world. */
export const thisSide: Side;

/** Gives a side new copies of the modules in `side/` and `harness/side/`, and its `importModule`. */
export const openSide: (side: Side) => typeof importModule;

/** True while Luau looks up the globals that an engine module mentions, before it runs. */
export const isLinking: () => boolean;

/** The value of a chunk that only returns data. It is evaluated anew on each call. */
export const fetchData: <Given extends Key>(key: Given) => AnswerTo<Given>;
