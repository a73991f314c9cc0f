// RBXScriptSignal and RBXScriptConnection: what scripts see of signals.
import { currentOwner, hasStopped, ownerOn } from "../kernel/owners";
import { requireYieldable, suspend } from "../kernel/threads";
import { defineDatatype } from "./datatypes/define";
import { log } from "../kernel/output";
import { stackOf } from "../kernel/stack";
import { spread } from "../kernel/varargs";
import { connect, type Connection, disconnect, type Signal } from "../kernel/signal";

const connectionType = defineDatatype<RBXScriptConnection, Connection>({
  name: "RBXScriptConnection",
  getters: { Connected: ({ connected, owner }) => connected && !hasStopped(owner) },
  methods: { Disconnect: disconnect },
  aliases: { connected: "Connected", disconnect: "Disconnect" },
  describe: () => "Connection",
});

/** Roblox reports the mistake, and lets the script go on with a dead connection. */
function refuseListener(signal: Signal): Connection {
  const problem = "Attempt to connect failed: Passed value is not a function";
  log("uncaught", problem, stackOf(coroutine.running()));
  const { owner } = signal.side;
  return { signal, listener: () => {}, once: false, owner, connected: false, dropsPending: true };
}

function connector(once: boolean) {
  return (signal: Signal, listener: unknown) =>
    connectionType.create(
      typeIs(listener, "function")
        ? connect(signal, listener, once, ownerOn(signal.side))
        : refuseListener(signal),
    );
}

const signalType = defineDatatype<RBXScriptSignal, Signal>({
  name: "RBXScriptSignal",
  methods: {
    Connect: connector(false),
    ConnectParallel: connector(false),
    Once: connector(true),
    Wait: (signal) => {
      requireYieldable();
      connect(signal, coroutine.running(), true, currentOwner());
      return spread(suspend());
    },
  },
  aliases: { connect: "Connect", connectParallel: "ConnectParallel", wait: "Wait" },
  describe: (signal) => `Signal ${signal.name}`,
});

export function handleOf(signal: Signal): RBXScriptSignal {
  return (signal.handle ??= signalType.create(signal)) as RBXScriptSignal;
}

/** The signal behind a value, if that is an RBXScriptSignal. */
export const signalBehind = signalType.match;
