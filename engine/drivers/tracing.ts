// Records a job for its trace: sides, remote calls, and pictures of screens and worlds.
import type { TraceEvent } from "../../types/trace";
import { machineObservers } from "../game/machines";
import { gameTime } from "../kernel/clock";
import { emitEvent } from "../kernel/events";
import { addFrameWork, Stage } from "../kernel/frames";
import { actAs, OWN_WORLD, type Side } from "../kernel/owners";
import { note, timeline } from "../kernel/timeline";
import { briefArguments } from "../values/brief";

/** Between steps and errors, a picture that keeps changing is taken this often. */
const SECONDS_BETWEEN_PICTURES = 0.25;

interface Camera {
  side: Side;
  take: (time: number) => void;
  changedAt?: number;
  takenAt: number;
}

let cameras: Camera[] = [];

function takePicture(camera: Camera): void {
  const { changedAt } = camera;
  if (changedAt === undefined) return;
  camera.changedAt = undefined;
  camera.takenAt = changedAt;
  actAs(camera.side.owner, camera.take, changedAt);
}

/** Returns the function that says its subject has changed. */
function addCamera(side: Side, take: Camera["take"]): () => void {
  const camera: Camera = { side, take, takenAt: -math.huge };
  cameras = [...cameras, camera];
  side.onEnd.push(() => {
    takePicture(camera);
    cameras = cameras.filter((other) => other !== camera);
  });
  return () => (camera.changedAt = gameTime());
}

function followScreen(side: Side): void {
  const { watchScreen, screenNow } =
    side.importModule<typeof import("../harness/side/screen")>("harness/side/screen");
  const take = (time: number) => {
    const list = screenNow();
    if (list) emitEvent<TraceEvent>({ kind: "screen", side: side.name, time, list });
  };
  const onChange = addCamera(side, take);
  watchScreen(onChange);
  if (side !== OWN_WORLD) onChange();
}

function followWorld(side: Side): void {
  const { watchWorld, takeWorldChange } = side.importModule<
    typeof import("../harness/side/world-watch")
  >("harness/side/world-watch");
  watchWorld(
    addCamera(side, (time) =>
      emitEvent<TraceEvent>({ kind: "world", side: side.name, time, ...takeWorldChange() }),
    ),
  );
}

function followRemotes(side: Side): void {
  side
    .importModule<typeof import("../side/net/traffic")>("side/net/traffic")
    .callObservers.push(({ remote, method, args, recipient }) => {
      const shown = [recipient?.Name ?? "", briefArguments(args)].filter((text) => text !== "");
      note("remote", side.name, `${remote.Name}:${method}(${shown.join(", ")})`);
    });
}

function follow(side: Side): void {
  const mark = (kind: "side-started" | "side-ended") =>
    emitEvent<TraceEvent>({ kind, side: side.name, time: gameTime() });
  mark("side-started");
  followRemotes(side);
  if (side.kind === "server") followWorld(side);
  else followScreen(side);
  side.onEnd.push(() => mark("side-ended"));
}

export function startTracing(): void {
  timeline.isOn = true;
  timeline.takePictures = () => cameras.forEach(takePicture);
  followRemotes(OWN_WORLD);
  followScreen(OWN_WORLD);
  machineObservers.push(({ side }) => follow(side));
  // Before anything of a new frame, each picture is as its last change left it.
  addFrameWork(OWN_WORLD, {
    stage: Stage.Input,
    isActive: () => false,
    run: () => {
      for (const camera of cameras) {
        if (gameTime() - camera.takenAt >= SECONDS_BETWEEN_PICTURES) takePicture(camera);
      }
    },
  });
}
