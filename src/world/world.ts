import { findSignatures } from "../project/reflection";
import type { Hints } from "../../types/explore";
import type { AnswersByKind } from "../../types/keys";
import type { PlaceRecord } from "../../types/place";
import type { InstanceNode } from "../project/tree";
import { luauLiteral } from "../support/luau";
import type { ChunkSource, Job, Offer } from "../vm/vm";
import { hintsOf } from "./hints";
import { Place } from "./place";
import { ScriptFiles } from "./script-files";
import { dateOf, freshSeed } from "./seed";
import { addStandardServices } from "./standard-services";
import { compress, decompress } from "./zstd";

/** Answers one kind of key, given what follows its first slash. The answer, or what it promises, is sent as data. */
type Providers = {
  [Kind in keyof AnswersByKind]?: (
    rest: string,
  ) => AnswersByKind[Kind] | Promise<AnswersByKind[Kind]>;
};

const SCRIPT_KINDS = ["script", "file"];

function splitOnce(text: string): [string, string] {
  const slash = text.indexOf("/");
  return slash < 0 ? [text, ""] : [text.slice(0, slash), text.slice(slash + 1)];
}

function sourceOf(node: InstanceNode): string {
  if (node.fault) throw node.fault;
  return node.source?.read() ?? "";
}

/** The tool's side of the engine: all that a VM can ask about a project. */
export class World implements ChunkSource {
  readonly place: Place;
  readonly files: ScriptFiles;
  /** The script behind each name that appears in stack traces. */
  readonly scriptsByChunkName = new Map<string, InstanceNode>();
  /** Each changes the text that a script runs with, and leaves its `Source` as it is. */
  readonly rewriters: ((script: InstanceNode, luau: string) => string)[] = [];
  /** By a script's id, those to send with it. A worker that asks for one gets them all. */
  readonly batches = new Map<number, InstanceNode[]>();
  /** Set it before the first job, to have the engine record for traces. */
  isTraced = false;
  private knownHints: Hints | undefined;
  private readonly providers: Providers;

  constructor(
    game: InstanceNode,
    readonly seed = freshSeed(),
  ) {
    addStandardServices(game);
    const place = (this.place = new Place(game));
    this.files = new ScriptFiles(place);
    const node = (id: string): InstanceNode => place.node(Number(id));
    const records = (nodes: InstanceNode[]): PlaceRecord[] =>
      nodes.map((each) => place.record(each));

    this.providers = {
      node: (id) => place.record(node(id)),
      children: (id) => records(node(id).children),
      child: (rest) => {
        const [id, name] = splitOnce(rest);
        const child = place.childNamed(node(id), name);
        return child && place.record(child);
      },
      tagged: () => records(place.tagged()),
      scripts: () => records(place.scripts()),
      hints: () => this.hints,
      clone: (rest) => {
        const [id, name] = splitOnce(rest);
        this.scriptsByChunkName.set(name, node(id));
        return undefined;
      },
      source: (id) => sourceOf(node(id)),
      required: (rest) => {
        const [id, path] = splitOnce(rest);
        return place.record(this.files.required(node(id), path));
      },
      // The engine's library holds every enum that there is.
      enum: () => undefined,
      signatures: findSignatures,
      normalized: (rest) => {
        const [form, text] = splitOnce(rest);
        return text.normalize(form);
      },
      compressed: (rest) => {
        const [level, base64] = splitOnce(rest);
        return compress(base64, Number(level));
      },
      decompressed: decompress,
      graphemes: (text) =>
        Array.from(new Intl.Segmenter().segment(text), (part) => Buffer.byteLength(part.segment)),
    };
  }

  get hints(): Hints {
    return (this.knownHints ??= hintsOf(this.place));
  }

  /** Lets a job's driver ask questions of its own. */
  provide<Kind extends keyof Providers>(kind: Kind, provider: Providers[Kind]): void {
    this.providers[kind] = provider;
  }

  noteChunk(key: string, chunkName: string): InstanceNode {
    const script = this.place.node(parseInt(splitOnce(key)[1]));
    this.scriptsByChunkName.set(chunkName, script);
    // A clone may be the first to load, and the worker does not ask again for the original.
    const ownName = this.place.fullNameOf(script);
    if (!this.scriptsByChunkName.has(ownName)) this.scriptsByChunkName.set(ownName, script);
    return script;
  }

  provideChunk(key: string, chunkName: string): string | Promise<string> {
    const [kind, rest] = splitOnce(key);
    if (SCRIPT_KINDS.includes(kind)) return this.luauOf(this.noteChunk(key, chunkName));
    const provider = this.providers[kind as keyof Providers];
    if (!provider) throw new Error(`There is no chunk \`${key}\``);
    const toChunk = (data: unknown): string => `return ${luauLiteral(data)}`;
    const answer = provider(rest);
    return answer instanceof Promise ? answer.then(toChunk) : toChunk(answer);
  }

  offersWith(key: string): Offer[] {
    const [kind, rest] = splitOnce(key);
    const batch = SCRIPT_KINDS.includes(kind) ? this.batches.get(parseInt(rest)) : undefined;
    return (batch ?? []).map((script) => ({
      key: this.place.chunkOf(script) as string,
      source: () => this.luauOf(script),
    }));
  }

  private luauOf(script: InstanceNode): string {
    return this.rewriters.reduce((luau, rewrite) => rewrite(script, luau), sourceOf(script));
  }

  /** A job for `engine/drivers/DRIVER.ts`, whose `prepare` gets `shared` and `drive` gets both. */
  job(driver: string, shared: object, own: object = {}): Job {
    return {
      template: {
        driver,
        deferredSignals: this.place.defersSignals,
        shared,
        isTraced: this.isTraced,
      },
      details: { now: dateOf(this.seed), seed: this.seed, own },
    };
  }
}
