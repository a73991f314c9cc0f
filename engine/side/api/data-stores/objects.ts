// The small instances that go into a request, or come out of one.
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { describedBy } from "../cloud/answers";
import { decodeJson } from "../../../values/json-decode";
import { typedArgument } from "../../../kernel/arguments";
import { type Contents, encodeMetadata } from "../../../cloud/data-stores/contents";
import { type Bucket, valueOf, type Version } from "../../../cloud/data-stores/storage";

/** A value and its `DataStoreKeyInfo`, which an ordered store lacks. */
export type ValueAndInfo = LuaTuple<[unknown, Instance | undefined]>;

export function valueAndInfo(bucket: Bucket, version: Version | undefined): ValueAndInfo {
  const info =
    version?.contents && !bucket.isOrdered
      ? describedBy(
          "DataStoreKeyInfo",
          { CreatedTime: version.keyCreated, UpdatedTime: version.time, Version: version.id },
          version.contents,
        )
      : undefined;
  return $tuple(valueOf(version), info);
}

export function metadataOf(options: Node | undefined): unknown {
  return decodeJson((options?.state as string | undefined) ?? "{}");
}

const writeOptions: Behaviour = {
  methods: {
    GetMetadata: (node) => metadataOf(node),
    SetMetadata: (node, metadata) => {
      node.state = encodeMetadata(metadata);
    },
  },
};

export const behaviours: Record<string, Behaviour> = {
  DataStoreGetOptions: { properties: { UseCache: { initial: () => true } } },
  DataStoreIncrementOptions: writeOptions,
  DataStoreSetOptions: writeOptions,
  DataStoreOptions: {
    properties: { AllScopes: { initial: () => false } },
    methods: {
      // It has no effect in Roblox either.
      SetExperimentalFeatures: (_, features) => {
        typedArgument("table", features, 1);
      },
    },
  },
  DataStoreKeyInfo: {
    methods: {
      GetMetadata: (node) => decodeJson((node.state as Contents).metadataJson),
      GetUserIds: (node) => [...(node.state as Contents).userIds],
    },
  },
};
