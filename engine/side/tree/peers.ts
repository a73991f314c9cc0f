// Messages from this side's engine to that of its server or clients, in order with replication.
import { importModule } from "../../host";
import { type Args, callWith, pack } from "../../kernel/varargs";
import { handleOf } from "./handle";
import type { Node } from "./node";
import { localPlayer } from "./role";
import { after } from "./work";

/** A call of a function that an engine module exports. Instances in `args` become the receiver's. */
export interface Message {
  module: string;
  handler: string;
  args: Args;
  /** It may be lost, and arrives after the frame's reliable ones. */
  isUnreliable?: boolean;
  /** It counts towards a client's rate limit. */
  isLimited?: boolean;
  /** The sender keeps none of its tables, so they need no copy when it is sent. */
  isCopied?: boolean;
}

export interface Transport {
  toServer: (message: Message) => void;
  /** To one player's client, or to all. */
  toClients: (player: Node | undefined, message: Message) => void;
}

/** On a server, the handler gets the sender's Player before the arguments. */
export function deliver({ module, handler, args }: Message, sender?: Node): void {
  const run = importModule<Record<string, Callback>>(module)[handler];
  callWith(run, handleOf(sender), args);
}

/** The spec's own world is its own server, and the local player's client. */
export const network: { transport: Transport; conditions?: { latency: number } } = {
  transport: {
    toServer: (message) => {
      const sender = localPlayer();
      if (sender) after(0, () => deliver(message, sender));
    },
    toClients: (player, message) => {
      const own = localPlayer();
      if (own && (player ?? own) === own) after(0, () => deliver(message));
    },
  },
};

type Handlers<Module> = keyof Module & string;

/** Pass instances as handles. Tables are copied whole. */
export function tellServer<Module>(
  module: string,
  handler: Handlers<Module>,
  args: Args = pack(),
): void {
  network.transport.toServer({ module, handler, args });
}

/** Without a player, it tells every client. */
export function tellClient<Module>(
  player: Node | undefined,
  module: string,
  handler: Handlers<Module>,
  args: Args = pack(),
): void {
  network.transport.toClients(player, { module, handler, args });
}
