// Messages between the servers of a game.
import { unixTime } from "../kernel/clock";
import { fail } from "../kernel/errors";
import type { Side } from "../kernel/owners";
import { fire, type Signal } from "../kernel/signal";
import { after } from "../kernel/timers";
import { pack } from "../kernel/varargs";
import { decodeJson } from "../values/json-decode";
import { encodeJson } from "../values/json-encode";
import { createBackend, receive, stateOf, use } from "./backend";
import { serverCount } from "./presence";

const MAX_TOPIC = 80;
const MAX_MESSAGE = 1024;
const DELIVERY_SECONDS = 1;

export const messaging = createBackend();

/** By topic: a signal for each side that has subscribed. */
const subscribers = new Map<string, Signal[]>();

/** As JSON, by topic. */
export const published = stateOf<string, string[]>(messaging);

export function checkTopic(topic: string): string {
  if (topic !== "" && topic.size() <= MAX_TOPIC) return topic;
  fail(`MessagingService: Topic must be between 1 and ${MAX_TOPIC} characters.`);
}

export function encodeMessage(data: unknown): string {
  const json = encodeJson(data);
  return json.size() <= MAX_MESSAGE ? json : fail("MessagingService: Message exceeds 1kB.");
}

export function addSubscriber(topic: string, signal: Signal): void {
  subscribers.set(topic, [...(subscribers.get(topic) ?? []), signal]);
  signal.side.onEnd.push(() => {
    const others = subscribers.get(topic)!.filter((other) => other !== signal);
    subscribers.set(topic, others);
  });
}

function mayReceive(topic: string, side: Side): boolean {
  const servers = serverCount();
  return (
    use(messaging, `topic ${side} ${topic}`, 40 + 80 * servers) &&
    use(messaging, `game ${side}`, 400 + 200 * servers)
  );
}

export function publish(topic: string, json: string): void {
  const log = published.get(topic) ?? [];
  log.push(json);
  published.set(topic, log);
  const sent = math.floor(unixTime());
  const copy = () => pack({ Data: decodeJson(json), Sent: sent });
  for (const signal of subscribers.get(topic) ?? []) {
    if (signal.listenerCount === 0 || !mayReceive(topic, signal.side)) continue;
    const isLost = receive(messaging, { method: "Deliver", topic }) !== undefined;
    if (isLost) continue;
    after(signal.side.owner, DELIVERY_SECONDS + messaging.latency, () => {
      // A cleanup drops what is under way.
      if (published.get(topic) === log) fire(signal, pack(), copy);
    });
  }
}
