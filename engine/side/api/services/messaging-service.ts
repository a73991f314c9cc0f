import {
  addSubscriber,
  checkTopic,
  encodeMessage,
  messaging,
  publish,
} from "../../../cloud/messaging";
import { thisSide } from "../../../host";
import { functionArgument, requireArgument, stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { hasStopped } from "../../../kernel/owners";
import { createSignal, type Signal } from "../../../kernel/signal";
import { handleOf } from "../../../values/signal-handles";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { requireSide } from "../../tree/role";
import { allPlayers } from "../../tree/roster";
import { isWithinRate, send } from "../cloud/requests";

const signals = new Map<string, Signal>();

function topicArgument(value: unknown): string {
  requireSide("server", "MessagingService can only be used by the server.");
  return checkTopic(stringArgument(value, 1));
}

function subscriptionCount(): number {
  let count = 0;
  for (const [, { connections }] of signals) {
    count += connections.filter((each) => each.connected && !hasStopped(each.owner)).size();
  }
  return count;
}

function signalFor(topic: string): Signal {
  let signal = signals.get(topic);
  if (signal) return signal;
  signals.set(topic, (signal = createSignal(thisSide, topic)));
  addSubscriber(topic, signal);
  return signal;
}

function subscribe(_: Node, name: unknown, listener: unknown): RBXScriptConnection {
  const topic = topicArgument(name);
  const callback = functionArgument(listener, 2);
  send(messaging, { method: "SubscribeAsync", topic }, () => {
    if (isWithinRate(messaging, "subscribe", 240)) return;
    fail("MessagingService: Too many subscribe requests.");
  });
  if (subscriptionCount() >= 20 + 8 * allPlayers().size()) {
    fail("MessagingService: Too many active subscriptions.");
  }
  return handleOf(signalFor(topic)).Connect(callback);
}

function publishAsync(_: Node, name: unknown, data: unknown): void {
  const topic = topicArgument(name);
  requireArgument(data, 2);
  const json = encodeMessage(data);
  send(messaging, { method: "PublishAsync", topic }, () => {
    if (!isWithinRate(messaging, "publish", 600, 240)) {
      fail("MessagingService: Too many publish requests.");
    }
    publish(topic, json);
  });
}

export const behaviours: Record<string, Behaviour> = {
  MessagingService: { methods: { SubscribeAsync: subscribe, PublishAsync: publishAsync } },
};
