// No asset is fetched here. Each one that is asked for counts as loaded a frame later.
import { thisSide } from "../../../host";
import { functionArgument, stringArgument, typedArgument } from "../../../kernel/arguments";
import { createSignal, fire, type Signal } from "../../../kernel/signal";
import { spawnThread } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";
import { handleOf as signalHandle } from "../../../values/signal-handles";
import type { Behaviour } from "../../tree/behaviour";
import { propertyFacts } from "../../tree/class";
import { nodeArgument } from "../../tree/handle";
import { descendantsOf, isA, type Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";
import { getProperty, startingAs } from "../../tree/views";
import { nothing, recorded } from "../cloud/recorded";
import { inBackground, pause } from "../cloud/requests";

const ASSET_PROPERTIES = [
  "AnimationId",
  "Graphic",
  "HoverImage",
  "Image",
  "MeshId",
  "PantsTemplate",
  "PressedImage",
  "ShirtTemplate",
  "SoundId",
  "Texture",
  "TextureID",
  "TextureId",
  "Video",
];

const statuses = new Map<string, Enum.AssetFetchStatus>();
const signals = new Map<string, Signal>();
const encrypted = new Set<string>();

function assetsOf(node: Node): string[] {
  return ASSET_PROPERTIES.filter((name) => propertyFacts(node.class, name)?.type === "ContentId")
    .map((name) => getProperty<string>(node, name))
    .filter((id) => id !== "");
}

function setStatus(id: string, status: Enum.AssetFetchStatus): void {
  if (statuses.get(id) === Enum.AssetFetchStatus.Success) return;
  statuses.set(id, status);
  const signal = signals.get(id);
  if (signal) fire(signal, pack(status));
}

function preload(provider: Node, list: unknown, listener?: unknown): void {
  const callback = listener !== undefined ? functionArgument(listener, 2) : undefined;
  const ids: string[] = [];
  const images: Node[] = [];
  for (const item of typedArgument("table", list, 1) as defined[]) {
    if (typeIs(item, "string")) {
      ids.push(item);
      continue;
    }
    const root = nodeArgument(item, 1);
    for (const node of descendantsOf(root, [root])) {
      const assets = assetsOf(node);
      for (const id of assets) ids.push(id);
      if (!assets.isEmpty() && isA(node, "GuiObject")) images.push(node);
    }
  }
  const queue = (change: number) =>
    writeProperty(
      provider,
      "RequestQueueSize",
      readProperty<number>(provider, "RequestQueueSize") + change,
    );
  inBackground(() => {
    queue(ids.size());
    for (const id of ids) setStatus(id, Enum.AssetFetchStatus.Loading);
    pause(0);
    queue(-ids.size());
    for (const id of ids) setStatus(id, Enum.AssetFetchStatus.Success);
    for (const image of images) writeProperty(image, "IsLoaded", true);
  });
  pause(0);
  if (callback)
    for (const id of ids) spawnThread(callback, pack(id, Enum.AssetFetchStatus.Success));
}

function register(_: Node, id: unknown): void {
  encrypted.add(stringArgument(id, 1));
}

export const behaviours: Record<string, Behaviour> = {
  ContentProvider: {
    properties: startingAs({ BaseUrl: "https://www.roblox.com/", RequestQueueSize: 0 }),
    methods: {
      ...recorded({
        PreloadAsync: preload,
        Preload: (provider, value) => {
          const id = stringArgument(value, 1);
          inBackground(() => preload(provider, [id]));
        },
        RegisterDefaultEncryptionKey: nothing,
        RegisterDefaultSessionKey: nothing,
        UnregisterDefaultEncryptionKey: nothing,
      }),
      GetAssetFetchStatus: (_, id) =>
        statuses.get(stringArgument(id, 1)) ?? Enum.AssetFetchStatus.None,
      GetAssetFetchStatusChangedSignal: (_, value) => {
        const id = stringArgument(value, 1);
        const signal = signals.get(id) ?? createSignal(thisSide, "AssetFetchStatusChanged");
        signals.set(id, signal);
        return signalHandle(signal);
      },
      ListEncryptedAssets: () => [...encrypted].sort(),
      RegisterEncryptedAsset: register,
      RegisterSessionEncryptedAsset: register,
      UnregisterEncryptedAsset: (_, id) => {
        encrypted.delete(stringArgument(id, 1));
      },
    },
  },
};
