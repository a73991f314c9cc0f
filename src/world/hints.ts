// Reads a game's sources for what bots should try: the keys, words and services that they name.
import type { Hints, Topic } from "../../types/explore";
import type { InstanceNode } from "../project/tree";
import { installedFileTest } from "./installed";
import type { Place } from "./place";

const KEY = /\bKeyCode\.([A-Z]\w*)|\b(Button1Down|MouseButton[12])\b/g;

/** A short string that is compared with something, starts a command, or is a key in brackets. */
const WORD =
  /(?:[=~]= *|\[ *|\b(?:Name|id|name|Alias) *= *)["']([^"'\\\n]{1,24})["']|["']\^?([/!:;][a-z]{2,20}\b)/g;

/** The capitalised keys of a table that is written out, which is how games list their items. */
const ITEM = /(?:^\s+|[{,] *)([A-Z]\w{1,20}) *= *[{\d]/gm;

const MOST_WORDS = 300;

/** The ways in which a script can tell that something has moved, or that a player is near. */
const MOTION = [
  String.raw`\.(?:Position|CFrame|Orientation)\b(?! *=[^=])|"(?:Position|CFrame)"`,
  "Pivot|PrimaryPartCFrame|BoundingBox|Velocity|DistanceFrom|Region3|FindPartOnRay|GetPart",
  String.raw`(?:Ray|Block|Sphere|Shape)cast|Touch(?:ed|Ended|ing)|\.(?:Hit|Target)\b|Explosion`,
  String.raw`Prompt(?:Shown|Triggered|Button)|\.Triggered|ClickDetector|MouseClick|MouseHover`,
  String.raw`Move(?:To|Direction)|:Move\(|Jump|\.Running|Falling|Fallen|HumanoidState|FloorMaterial|Seat|NetworkOwner`,
];

const TOPICS: Record<Topic, RegExp> = {
  dataStores: /DataStoreService/,
  memoryStores: /MemoryStoreService/,
  messaging: /MessagingService/,
  teleports: /TeleportService/,
  characters: /Character|Humanoid|ResetOnSpawn|Backpack/,
  motion: new RegExp(MOTION.join("|")),
  jumping: /Jump|HumanoidState/,
  chat: /\.Chatted|TextChatCommand|MessageReceived|ShouldDeliverCallback/,
};

function sourceOf({ source }: InstanceNode): string {
  try {
    return source?.read() ?? "";
  } catch {
    // The game reports this itself, if it gets to the script.
    return "";
  }
}

function matchesOf(sources: string[], pattern: RegExp): string[] {
  const found = sources.flatMap((source) =>
    Array.from(source.matchAll(pattern), ([, first, second]) => first ?? second ?? ""),
  );
  return [...new Set(found)];
}

export function hintsOf(place: Place): Hints {
  const inGame = (node: InstanceNode): boolean => place.ancestorsOf(node).at(-1) === place.game;
  const scripts = place.nodes.filter(
    (node) => node.source && !/\.(spec|test)$/.test(node.name) && inGame(node),
  );
  const sources = scripts.map(sourceOf);
  const isInstalled = installedFileTest(process.cwd());
  const own = sources.filter((_, index) => !isInstalled(scripts[index]?.source?.file ?? ""));
  const triggers = place.nodes.filter(
    (node) => /^(ProximityPrompt|ClickDetector)$/.test(node.className) && inGame(node),
  );
  return {
    keys: matchesOf(own, KEY).map((key) => key.replace("Button1Down", "MouseButton1")),
    words: [...matchesOf(own, WORD), ...matchesOf(own, ITEM)].slice(0, MOST_WORDS),
    topics: (Object.keys(TOPICS) as Topic[]).filter((topic) =>
      sources.some((source) => TOPICS[topic].test(source)),
    ),
    triggers: triggers.map((node) => place.record(node)),
  };
}
