// Takes the steps in which Roblox, or the network, lets a game down.
import type { FallibleService, ServiceHarness, StepOf } from "../../../types/harness";
import type { GameClient } from "../../game/clients";
import { closeInBackground, crashServer } from "../../game/servers";
import type { Deed } from "./acts";
import { harness, openServer, replaceServer, type Session } from "./session";

/** A request takes this long when nothing is wrong, which leaves room for races. */
const USUAL_LATENCY = 0.1;
/** The share of unreliable events that a lagging client loses. */
const LOSS_WHILE_LAGGING = 0.2;

export const STORES: FallibleService[] = ["dataStores", "memoryStores"];

const NOUNS: Record<FallibleService, string> = {
  dataStores: "data store request",
  memoryStores: "memory store request",
  messaging: "message between servers",
  teleports: "teleport",
};

export function serviceNamed(name: FallibleService): ServiceHarness<{ method: string }> {
  return harness[name] as unknown as ServiceHarness<{ method: string }>;
}

export function cure({ cures, clients }: Session): void {
  for (const callOff of cures) callOff();
  cures.clear();
  for (const name of STORES) serviceNamed(name).setLatency(USUAL_LATENCY);
  for (const [, client] of clients) setLag(client, 0);
}

export function setLag({ conditions }: GameClient, seconds: number): void {
  conditions.latency = seconds;
  conditions.loss = seconds > 0 ? LOSS_WHILE_LAGGING : 0;
  conditions.isDown = false;
}

export function slow({ service, seconds }: StepOf<"slow">): Deed {
  return {
    text: `Each ${NOUNS[service]} now takes ${seconds} s`,
    perform: () => serviceNamed(service).setLatency(seconds),
  };
}

export function failRequests(step: StepOf<"fail">, { cures }: Session): Deed {
  const { service, method, count, when } = step;
  const which = method !== undefined && STORES.includes(service) ? ` (${method})` : "";
  const outcome = service === "messaging" ? "be lost" : "fail";
  const effect = when === "after" ? "take effect and yet " : "";
  const more = count > 1 ? `, and so will ${count - 1} more` : "";
  return {
    text: `The next ${NOUNS[service]}${which} will ${effect}${outcome}${more}`,
    perform: () => cures.push(serviceNamed(service).fail({ method, when, times: count })),
  };
}

export function endServer(step: StepOf<"close" | "crash">, session: Session): Deed | undefined {
  const server = openServer(session, step.server);
  const isCrash = step.action === "crash";
  const perform = () => {
    if (isCrash) crashServer(server!);
    else closeInBackground(server!, Enum.CloseReason.DeveloperShutdown);
    // Checks can count on there being a server.
    if (step.server === 1) replaceServer(session, 1);
  };
  return server && { text: `${server.side.name} ${isCrash ? "crashes" : "shuts down"}`, perform };
}
