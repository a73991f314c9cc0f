import { thisSide } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { fireEvent, listenedSignal, signalOf } from "../../tree/events";
import type { Node } from "../../tree/node";
import { currentFrame, gameTime } from "../../../kernel/clock";
import { Stage } from "../../../kernel/frames";
import { spawnThread } from "../../../kernel/threads";
import { disconnect } from "../../../kernel/signal";
import { functionArgument, numberArgument, stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { plays } from "../../tree/role";
import { addFrameWork, claim } from "../../tree/work";

interface Binding {
  name: string;
  priority: number;
  callback: Callback;
}

/** Lowest priority first. Replaced, never changed, so that a step in progress keeps its place. */
let bindings: Binding[] = [];

function bind(_: Node, name: unknown, priority: unknown, callback: unknown): void {
  const binding = {
    name: stringArgument(name, 1),
    priority: numberArgument(priority, 2),
    callback: claim(functionArgument(callback, 3)),
  };
  bindings = [
    ...bindings.filter((other) => other.priority <= binding.priority),
    binding,
    ...bindings.filter((other) => other.priority > binding.priority),
  ];
}

function runBindings(deltaTime: number): void {
  for (const binding of bindings) {
    if (bindings.includes(binding)) spawnThread(binding.callback, pack(deltaTime));
  }
}

function addEvent(service: Node, stage: Stage, event: string): void {
  const isActive = () =>
    listenedSignal(service, event) !== undefined && (stage !== Stage.Render || plays("client"));
  const run = (deltaTime: number) => {
    if (!isActive()) return;
    fireEvent(service, event, event === "Stepped" ? pack(gameTime(), deltaTime) : pack(deltaTime));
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
  const hasBindings = () => !bindings.isEmpty() && plays("client");
  addFrameWork({
    stage: Stage.Render,
    isActive: hasBindings,
    run: (deltaTime) => hasBindings() && runBindings(deltaTime),
  });
  for (const event of ["PreRender", "RenderStepped"]) {
    addEvent(service, Stage.Render, event);
    refuseOnServer(service, event);
  }
  addEvent(service, Stage.Animation, "PreAnimation");
  addEvent(service, Stage.PreSimulation, "Stepped");
  addEvent(service, Stage.PreSimulation, "PreSimulation");
  addEvent(service, Stage.PostSimulation, "PostSimulation");
  addEvent(service, Stage.Heartbeat, "Heartbeat");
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
      IsStudio: () => thisSide.server?.isStudio ?? true,
      IsRunning: () => true,
      IsEdit: () => false,
      BindToRenderStep: bind,
      UnbindFromRenderStep: (_, value) => {
        const name = stringArgument(value, 1);
        bindings = bindings.filter((binding) => binding.name !== name);
      },
    },
  },
};
