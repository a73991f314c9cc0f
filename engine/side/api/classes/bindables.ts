import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { listenedSignal } from "../../tree/events";
import type { Node } from "../../tree/node";
import { fire } from "../../../kernel/signal";
import { variadicAfter } from "../../../kernel/varargs";
import { copyArguments } from "../../../values/transfer";

const invocation = () => importModule<typeof import("../../net/invocation")>("side/net/invocation");

export const behaviours: Record<string, Behaviour> = {
  BindableEvent: {
    methods: {
      Fire: variadicAfter((event: Node, args) => {
        // Copied first, so that a listener that changes the original does not reach the next one.
        const sent = copyArguments(args);
        const signal = listenedSignal(event, "Event");
        if (signal) fire(signal, sent, signal.listenerCount > 1 ? copyArguments : undefined);
      }),
    },
  },
  BindableFunction: {
    properties: {
      OnInvoke: {
        set: (node, callback) => invocation().callbackProperty("OnInvoke").set!(node, callback),
      },
    },
    methods: {
      Invoke: variadicAfter((node: Node, args) => {
        const { awaitAnswer, serve } = invocation();
        const sent = copyArguments(args);
        return awaitAnswer(node, "Invoke", (respond) =>
          serve(node, "OnInvoke", sent, copyArguments, respond),
        );
      }),
    },
  },
};
