// The place in a sound or an animation. It is worked out when asked for, and needs no frames.
import { gameTime } from "../../../kernel/clock";
import { cancelTimer, type Timer } from "../../../kernel/timers";
import { after } from "../../tree/work";

export interface Cue {
  time: number;
  fire: () => void;
}

export interface Reel {
  length: () => number;
  isLooped: () => boolean;
  /** What happens on the way. A loop that nobody listens to has none, and sets no timer. */
  cues: () => Cue[];
  onEnd: () => void;
}

export interface Playhead {
  readonly reel: Reel;
  /** Where it was at the game time `since`. In a loop it counts on past the end. */
  start: number;
  since: number;
  speed: number;
  timer?: Timer;
}

const ROUNDING = 1e-6;

/** However fast a loop runs, its cues fire for no more turns than this in a frame. */
const MOST_TURNS = 4;

export function createPlayhead(reel: Reel): Playhead {
  return { reel, start: 0, since: 0, speed: 0 };
}

function travelled({ start, since, speed }: Playhead): number {
  return start + (gameTime() - since) * speed;
}

export function placeOf(head: Playhead): number {
  const length = head.reel.length();
  return head.reel.isLooped() && length > 0
    ? travelled(head) % length
    : math.clamp(travelled(head), 0, length);
}

/** Waits for the first cue, or the end, that lies past `from`. */
function schedule(head: Playhead, from: number): void {
  const { reel, speed } = head;
  const length = reel.length();
  const way = math.sign(speed);
  if (way === 0 || length === 0) return;
  const ahead = ({ time }: Cue) =>
    reel.isLooped()
      ? length - (((from - time) * way + ROUNDING) % length) + ROUNDING
      : (time - from) * way;
  const ending = { time: way > 0 ? length : 0, fire: reel.onEnd };
  const cues = reel.cues().filter((cue) => ahead(cue) > ROUNDING);
  if (!reel.isLooped()) cues.push(ending);
  if (cues.isEmpty()) return;
  const gap = cues.reduce((least, cue) => math.min(least, ahead(cue)), math.huge);
  const due = cues.filter((cue) => ahead(cue) <= gap + ROUNDING);
  const place = from + gap * way;
  const arrive = () => {
    const { timer } = head;
    for (const { fire } of due) if (head.timer === timer) fire();
    if (head.timer !== timer || due.includes(ending)) return;
    schedule(
      head,
      math.abs(travelled(head) - place) > MOST_TURNS * length ? travelled(head) : place,
    );
  };
  head.timer = after((place - travelled(head)) / speed - ROUNDING, arrive);
}

/** Call it too when the reel has changed. With `isStart`, a cue at that very place fires. */
export function steer(
  head: Playhead,
  speed = head.speed,
  place = placeOf(head),
  isStart = false,
): void {
  if (head.timer) cancelTimer(head.timer);
  head.timer = undefined;
  head.start = place === place ? math.clamp(place, 0, head.reel.length()) : 0;
  head.since = gameTime();
  head.speed = math.abs(speed) < math.huge ? speed : 0;
  schedule(head, head.start - (isStart ? 4 * ROUNDING * math.sign(speed) : 0));
}
