import type { MotionMode } from "./policy";
import type { MotionIntent, MotionProperties, MotionTargetContract } from "./types";

const RunService = game.GetService("RunService");
const TweenService = game.GetService("TweenService");

const TEMPO_SECONDS = { instant: 0, swift: 0.1, steady: 0.14, gentle: 0.2 };
const TONE_STYLES = {
  calm: Enum.EasingStyle.Sine,
  responsive: Enum.EasingStyle.Quad,
  expressive: Enum.EasingStyle.Back,
};
const HAS_LERP = new Set<string>(["UDim2", "Color3", "Vector2", "Vector3", "CFrame"]);

export interface Animation {
  values: MotionProperties;
  mode: MotionMode;
  intent?: MotionIntent;
  /** Accelerates away, and what cannot be animated changes at the end instead of the start. */
  leaving?: boolean;
  onComplete?: () => void;
}

export interface Animator {
  readonly instance: Instance;
  /** What the properties were before they were first animated. */
  readonly originals: MotionProperties;
  /** Replaces the running animation, going on from the present values. */
  play: (animation: Animation) => void;
  stop: () => void;
}

export function blend(from: unknown, to: unknown, alpha: number): unknown {
  if (typeIs(from, "number")) return from + ((to as number) - from) * alpha;
  if (typeIs(from, "UDim"))
    return new UDim2(from, from).Lerp(new UDim2(to as UDim, to as UDim), alpha).X;
  return (from as UDim2).Lerp(to as UDim2, alpha);
}

function isFade(name: string, value: unknown): boolean {
  return typeIs(value, "Color3") || name.match("Transparency$")[0] !== undefined;
}

export function canBlend(value: unknown): boolean {
  return typeIs(value, "number") || typeIs(value, "UDim") || HAS_LERP.has(typeOf(value));
}

export function isAllowedBy(target: MotionTargetContract | undefined, name: string): boolean {
  return (
    !target?.denyProperties?.includes(name) && target?.allowProperties?.includes(name) !== false
  );
}

/** Animates one instance. Not a Tween, whose goal could not follow an instance that is placed anew meanwhile. */
export function createAnimator(instance: Instance, target?: MotionTargetContract): Animator {
  const properties = instance as unknown as MotionProperties;
  const originals: MotionProperties = {};
  let connection: RBXScriptConnection | undefined;
  let offset = new UDim2();
  let origin = new UDim2();
  let written: unknown;

  const isOffset = (name: string) => name === "Position" && target?.role === "offset-wrapper";
  const read = (name: string) => (isOffset(name) ? offset : properties[name]);

  function write(name: string, value: unknown) {
    if (!isOffset(name)) {
      properties[name] = value;
      return;
    }
    if (properties.Position !== written) origin = properties.Position as UDim2;
    offset = value as UDim2;
    properties.Position = origin.add(offset);
    written = properties.Position;
  }

  function accepts(name: string): boolean {
    if (!isAllowedBy(target, name)) return false;
    const [exists, value] = pcall(read, name);
    if (exists) originals[name] ??= value;
    else
      warn(
        `A transition animates ${name}, which a ${instance.ClassName} lacks. Use another recipe, or \`asChild\` with a class that has it`,
      );
    return exists;
  }

  function stop() {
    connection?.Disconnect();
    connection = undefined;
  }

  function play({ values, mode, intent, leaving, onComplete }: Animation) {
    stop();
    const duration =
      mode === "none" ? 0 : (intent?.duration ?? TEMPO_SECONDS[intent?.tempo ?? "steady"]);
    const goals = new Map<string, unknown>();
    const starts = new Map<string, unknown>();
    for (const [name, goal] of pairs(values)) {
      if (!accepts(name)) continue;
      goals.set(name, goal);
      const animates = duration > 0 && canBlend(goal) && (mode === "full" || isFade(name, goal));
      if (animates) starts.set(name, read(name));
      else if (!leaving) write(name, goal);
    }

    const finish = () => {
      stop();
      for (const [name, goal] of goals) write(name, goal);
      onComplete?.();
    };
    if (starts.isEmpty()) return finish();

    const style = TONE_STYLES[intent?.tone ?? "responsive"];
    const direction = leaving ? Enum.EasingDirection.In : Enum.EasingDirection.Out;
    let elapsed = 0;
    connection = RunService.Heartbeat.Connect((seconds) => {
      elapsed += seconds;
      if (elapsed >= duration) return finish();
      const alpha = TweenService.GetValue(elapsed / duration, style, direction);
      // An overshoot would take a colour or a transparency out of its range.
      const bounded = math.clamp(alpha, 0, 1);
      for (const [name, start] of starts)
        write(name, blend(start, goals.get(name), isFade(name, start) ? bounded : alpha));
    });
  }

  return { instance, originals, play, stop };
}
