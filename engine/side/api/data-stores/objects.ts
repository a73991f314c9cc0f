// The small instances that go into a request, or come out of one.
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { handleOf, nodeArgument } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { storeProperty } from "../../tree/values";
import { decodeJson } from "../../../values/json-decode";
import { typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { type Contents, encodeMetadata } from "../../../cloud/data-stores/contents";
import { type Bucket, valueOf, type Version } from "../../../cloud/data-stores/storage";

export function describedBy(className: string, properties: object, state?: unknown): Instance {
  const node = createNode(className);
  for (const [name, value] of pairs(properties)) storeProperty(node, name as string, value);
  node.state = state;
  return handleOf(node);
}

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

export function optionsArgument(
  className: string,
  value: unknown,
  position: number,
): Node | undefined {
  if (value === undefined) return undefined;
  const node = nodeArgument(value, position);
  return isA(node, className) ? node : fail(`Unable to cast ${node.class.name} to ${className}`);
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
