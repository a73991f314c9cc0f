// The keys by which the engine asks for data, and the answer to each.
import type { Hints } from "./explore";
import type { FaceMetrics, FamilyMetrics, FontName } from "./fonts";
import type { PlaceRecord } from "./place";
import type { ClassSignatures, EnumFacts } from "./reflection";

type Id = number;
type Base64 = string;

/** The tool gives each name and text as bytes, and the engine gets them as a string. */
export interface StoredSnapshots {
  update: string;
  entries: unknown[][];
  damage?: string;
}

/** What the tool answers. A key's kind is what comes before its first slash. */
type Asked =
  | [`node/${Id}`, PlaceRecord]
  | [`children/${Id}`, PlaceRecord[]]
  | [`child/${Id}/${string}`, PlaceRecord | undefined]
  | ["tagged", PlaceRecord[]]
  | ["scripts", PlaceRecord[]]
  | ["hints", Hints]
  | [`clone/${Id}/${string}`, undefined]
  | [`source/${Id}`, string]
  | [`required/${Id}/${string}`, PlaceRecord]
  | [`enum/${string}`, EnumFacts | undefined]
  | [`signatures/${string}`, ClassSignatures | undefined]
  | [`normalized/${string}/${string}`, string]
  | [`compressed/${number}/${Base64}`, Base64]
  | [`decompressed/${Base64}`, Base64 | undefined]
  | [`graphemes/${string}`, number[]]
  | [`selected/${Id}${string}`, boolean[]]
  | [`is-assertion/${string}`, boolean]
  | [`leads-to-framework/${number}/${string}/${string}`, boolean]
  | [`snapshots/${Id}`, StoredSnapshots | undefined]
  | [`screenshot/${Id}/${string}`, object]
  | [`inline-site/${number}/${number}/${string}/${boolean}/${string}`, object]
  | [`matched/${string}\n${string}`, unknown]
  | ["jest-library", Id];

/** What the build packs with the engine, so that a worker need not ask. */
type Packed =
  | ["classes", Array<[name: string, superclass?: string]>]
  | ["enums", string[]]
  | [`font/${FontName}`, FamilyMetrics]
  | [`font/${FontName}/${number}/${"italic" | "normal"}`, FaceMetrics]
  | ["font/capitals", Record<string, string>];

type KindOf<Text> = Text extends `${infer Head}/${string}` ? Head : Text;
type Answering<Row, Given> = Row extends [infer Pattern, infer Answer]
  ? Given extends Pattern
    ? Answer
    : never
  : never;

export type Key = (Asked | Packed)[0];
export type AnswerTo<Given extends Key> = Answering<Asked | Packed, Given>;

export type AnswersByKind = { [Row in Asked as KindOf<Row[0]>]: Row[1] };
