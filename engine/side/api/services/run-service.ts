import { thisSide } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { fireEvent, listenedSignal, signalOf } from "../../tree/events";
import type { Node } from "../../tree/node";
import { currentFrame, FRAMES_PER_SECOND, gameTime } from "../../../kernel/clock";
import { Stage } from "../../../kernel/frames";
import { disconnect } from "../../../kernel/signal";
import { functionArgument, numberArgument, stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { toInt32 } from "../../../values/datatypes/numbers";
import { enumArgument } from "../../../values/enum-argument";
import { handleOf as signalHandleOf } from "../../../values/signal-handles";
import { nodeArgument } from "../../tree/handle";
import { ownWorld, plays, requireSide } from "../../tree/role";
import { type Bindings, createBindings } from "./bindings";
import { addFrameWork, claim } from "../../tree/work";

const rendering = createBindings();
const animation = createBindings();
const simulation = createBindings();

/** Bindings of one name share a token, so that unbinding need not look for them. */
const tokens = new Map<string, object>();

const DEFAULT_PRIORITY = 2000;

function bindToRenderStep(_: Node, key: unknown, rank: unknown, given: unknown): void {
  const name = stringArgument(key, 1);
  const priority = toInt32(numberArgument(rank, 2, "int"));
  const callback = claim(functionArgument(given, 3));
  const token = tokens.get(name) ?? {};
  tokens.set(name, token);
  rendering.add({ priority, callback, period: 1, isBound: () => tokens.get(name) === token });
}

/** A method that binds at a fixed frequency, for as long as the connection that it returns. */
function fixedBinder(bindings: Bindings, name: string) {
  return (
    service: Node,
    given: unknown,
    frequency: unknown = "Hz30",
    rank: unknown = DEFAULT_PRIORITY,
  ) => {
    const callback = claim(functionArgument(given, 1));
    const hertz = tonumber(enumArgument("StepFrequency", frequency, 2).Name.sub(3))!;
    const priority = toInt32(numberArgument(rank, 3, "int"));
    const connection = signalHandleOf(signalOf(service, name)).Connect(callback);
    bindings.add({
      priority,
      callback,
      period: FRAMES_PER_SECOND / hertz,
      isBound: () => connection.Connected,
    });
    return connection;
  };
}

/** The bindings and events of a stage all run before what they defer. */
function addStage(service: Node, stage: Stage, events: string[], bindings?: Bindings): void {
  const isActive = () =>
    (stage !== Stage.Render || plays("client")) &&
    (bindings?.any() || events.some((event) => listenedSignal(service, event) !== undefined));
  const run = (deltaTime: number) => {
    if (!isActive()) return;
    bindings?.run(currentFrame(), deltaTime);
    for (const event of events) {
      fireEvent(
        service,
        event,
        event === "Stepped" ? pack(gameTime(), deltaTime) : pack(deltaTime),
      );
    }
  };
  addFrameWork({ stage, isActive, run });
}

function refuseOnServer(service: Node, event: string): void {
  const signal = signalOf(service, event);
  signal.onConnect = () => {
    if (plays("client")) return;
    disconnect(signal.connections[signal.connections.size() - 1]);
    fail(`${event} event can only be used from local scripts`);
  };
}

function joinFrames(service: Node): void {
  refuseOnServer(service, "RenderStepped");
  refuseOnServer(service, "PreRender");
  addStage(service, Stage.Render, ["RenderStepped", "PreRender"], rendering);
  addStage(service, Stage.Animation, ["PreAnimation"], animation);
  addStage(service, Stage.PreSimulation, ["Stepped", "PreSimulation"], simulation);
  addStage(service, Stage.PostSimulation, ["PostSimulation"]);
  addStage(service, Stage.Heartbeat, ["Heartbeat"]);
}

/** No client predicts here, so nothing is ever rolled back. The mode is only reported. */
const predicted = new WeakSet<Node>();

function setPredictionMode(_: Node, context: unknown, mode: unknown): void {
  requireSide("client", "SetPredictionMode can only be called from the client");
  const node = nodeArgument(context, 1);
  if (enumArgument("PredictionMode", mode, 2).Name === "On") predicted.add(node);
  else predicted.delete(node);
}

function predictionStatus(_: Node, context: unknown): Enum.PredictionStatus {
  const { Authoritative, Predicted, None } = Enum.PredictionStatus;
  return predicted.has(nodeArgument(context, 1))
    ? Predicted
    : plays("server")
      ? Authoritative
      : None;
}

export const behaviours: Record<string, Behaviour> = {
  RunService: {
    created: joinFrames,
    properties: {
      FrameNumber: { get: currentFrame },
      RunState: { initial: () => Enum.RunState.Running },
    },
    methods: {
      IsServer: () => plays("server"),
      IsClient: () => plays("client"),
      IsRunMode: () => plays("server") && plays("client"),
      IsStudio: () => thisSide.server?.isStudio ?? ownWorld.isStudio,
      IsRunning: () => true,
      IsEdit: () => false,
      IsResimulating: () => false,
      SetPredictionMode: setPredictionMode,
      GetPredictionStatus: predictionStatus,
      BindToRenderStep: bindToRenderStep,
      UnbindFromRenderStep: (_, name) => {
        tokens.delete(stringArgument(name, 1));
      },
      BindToAnimation: fixedBinder(animation, "BoundToAnimation"),
      BindToSimulation: fixedBinder(simulation, "BoundToSimulation"),
    },
  },
};
