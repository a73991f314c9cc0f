// What a bot could do now.
import type { Hints } from "../../../types/explore";
import type { InstancePath, Step } from "../../../types/harness";
import type { GameClient } from "../../game/clients";
import type { Machine } from "../../game/machines";
import { space } from "../../host";
import { anyNodeBehind } from "../../side/tree/handle";
import { descendantsOf, isA, type Node } from "../../side/tree/node";
import { humanoidOf, toolsOf } from "./acts";
import { chance, pick } from "./dice";
import { instanceOf, pathOf, visitMade } from "./paths";
import { BOTS, harness, playing, type Session } from "./session";

/** `weight` is how much players like this kind of thing. */
export interface Offer {
  step: Step;
  weight: number;
}

export interface Outlook {
  session: Session;
  hints: Hints;
  random: Random;
}

/** Of a thousand coins, a bot looks at a few each time. */
const MOST_TARGETS = 12;

const TEXTS = [
  "1",
  "5",
  "10",
  "100",
  "0",
  "-5",
  "2.5",
  "1e99",
  "nan",
  "",
  "hello",
  "%",
  "héllo 🙂🙂🙂",
];

function isHeard({ signals }: Node, ...events: string[]): boolean {
  return events.some((event) => (signals?.get(event)?.listenerCount ?? 0) > 0);
}

function anyText({ random, hints, session }: Outlook): string {
  if (chance(random, 0.15))
    return pick(
      random,
      BOTS.filter((who) => session.clients.has(who)),
    );
  if (chance(random, 0.05)) return "é".rep(40);
  return pick(random, !hints.words.isEmpty() && chance(random, 0.3) ? hints.words : TEXTS);
}

function anyMessage(outlook: Outlook): string {
  const { random, hints } = outlook;
  const commands = hints.words.filter((word) => word.match("^[/!:;]%a")[0] !== undefined);
  if (commands.isEmpty() || chance(random, 0.2)) return anyText(outlook);
  const parts = [pick(random, commands).match("%S+")[0] as string];
  for (const _ of $range(1, random.NextInteger(0, 2))) parts.push(anyText(outlook));
  return parts.join(" ");
}

function sample(random: Random, nodes: Node[]): InstancePath[] {
  random.Shuffle(nodes);
  return nodes.mapFiltered((node, index) =>
    index < MOST_TARGETS ? pathOf(instanceOf(node)) : undefined,
  );
}

function onScreen({ machine: { side } }: GameClient): Node[] {
  const gui = side
    .importModule<typeof import("../../side/gui/input/screen")>("side/gui/input/screen")
    .localPlayerGui();
  const { whyHidden } =
    side.importModule<typeof import("../../side/gui/input/hit-test")>("side/gui/input/hit-test");
  const takesInput = (node: Node) =>
    isA(node, "GuiButton") || isA(node, "TextBox") || isHeard(node, "InputBegan");
  return gui ? descendantsOf(gui).filter((node) => takesInput(node) && !whyHidden(node)) : [];
}

function keysOf({ machine }: GameClient, { keys }: Hints): string[] {
  const input = anyNodeBehind(machine.entry.ownGame().GetService("UserInputService"))!;
  const found = new Set(isHeard(input, "InputBegan", "InputEnded") ? keys : []);
  const { boundActions } =
    machine.side.importModule<typeof import("../../side/gui/input/actions")>(
      "side/gui/input/actions",
    );
  for (const { triggers } of boundActions()) for (const { Name } of triggers) found.add(Name);
  for (const key of keys) if (key === "MouseButton1") found.add(key);
  return [...found].sort();
}

function madeNodes(machine: Machine, matches: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  visitMade(machine, (node) => matches(node) && found.push(node));
  return found;
}

export function remotesOf({ server }: GameClient): Node[] {
  return madeNodes(
    server,
    (node) => isHeard(node, "OnServerEvent") || node.values?.has("OnServerInvoke") === true,
  );
}

function inTheWorld(who: string, client: GameClient, { random, hints, session }: Outlook): Offer[] {
  const { nodeFor, isInWorkspace } =
    client.server.side.importModule<typeof import("../../side/tree/place")>("side/tree/place");
  hints.triggers.forEach((record) => nodeFor(record));
  const isTrigger = (node: Node) => isA(node, "ProximityPrompt") || isA(node, "ClickDetector");
  const isWanted = (node: Node) => isTrigger(node) || isHeard(node, "Touched", "TouchEnded");
  const nodes = [
    ...madeNodes(client.server, isWanted).filter(isInWorkspace),
    ...madeNodes(client.machine, isWanted).filter((node) => !(node.origin && isTrigger(node))),
  ];

  const offers: Offer[] = [];
  const triggers = nodes.filter(isTrigger);
  const touchable = nodes.filter((node) => !isTrigger(node));
  for (const path of sample(random, triggers)) {
    offers.push({ step: { action: "trigger", who, path }, weight: 2 });
  }
  for (const path of sample(random, touchable)) {
    const isOthers = path[0] === "Workspace" && path[1] !== who;
    if (isOthers) offers.push({ step: { action: "walk", who, path }, weight: 1.5 });
  }
  for (const other of hints.topics.includes("motion") ? BOTS : []) {
    if (other === who || playing(session, other)?.server !== client.server) continue;
    offers.push({ step: { action: "walk", who, path: ["Workspace", other] }, weight: 0.2 });
  }
  if (hints.topics.includes("jumping")) offers.push({ step: { action: "jump", who }, weight: 0.2 });
  for (const { Name } of toolsOf(client)) {
    offers.push({ step: { action: "use", who, tool: Name }, weight: 2 });
  }
  return offers;
}

export function offersFor(who: string, client: GameClient, outlook: Outlook): Offer[] {
  const { session, hints, random } = outlook;
  const offers = space && humanoidOf(client) ? inTheWorld(who, client, outlook) : [];
  const offer = (step: Step, weight: number) => offers.push({ step, weight });

  const objects = onScreen(client);
  for (const path of sample(
    random,
    objects.filter((node) => !isA(node, "TextBox")),
  )) {
    offer({ action: "click", who, path }, 4);
  }
  for (const path of sample(
    random,
    objects.filter((node) => isA(node, "TextBox")),
  )) {
    offer({ action: "type", who, path, text: anyText(outlook) }, 2);
  }
  for (const key of keysOf(client, hints)) offer({ action: "press", who, key }, 1.5);
  if (hints.topics.includes("chat")) offer({ action: "chat", who, text: anyMessage(outlook) }, 1);
  if (humanoidOf(client)) offer({ action: "die", who }, 0.5);
  if (harness.purchases.prompt(client.player)) {
    offer({ action: "buy", who, repeatsReceipt: chance(random, 0.4) || undefined }, 8);
    offer({ action: "cancel", who }, 1.5);
  }
  for (const name of [...((session.checks.steps ?? {}) as unknown as Map<string, unknown>)]
    .map(([key]) => key)
    .sort()) {
    offer({ action: "own", who, name, seed: random.NextInteger(1, 1e6) }, 4);
  }
  return offers;
}
