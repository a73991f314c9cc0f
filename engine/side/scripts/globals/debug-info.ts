// `debug.info`, to which a call into the engine is one native frame, as it is in Roblox. Libraries
// count on that to get at a metamethod, by asking for the function that has just thrown.
import { luauDebug } from "../../../kernel/builtins";
import { type Args, pack, spread } from "../../../kernel/varargs";

const rawInfo = luauDebug.info as (...args: unknown[]) => LuaTuple<unknown[]>;

const isEngine = (source: unknown) => typeIs(source, "string") && source.sub(1, 9) === "studless/";

function asNative(answers: Args, options: string): LuaTuple<unknown[]> {
  // `a` has two answers.
  const values = answers as unknown as unknown[];
  const letters = options.gsub("a", "aa")[0];
  for (const position of $range(1, answers.n)) {
    const letter = letters.sub(position, position);
    if (letter === "s") values[position - 1] = "[C]";
    if (letter === "l") values[position - 1] = -1;
  }
  return spread(answers);
}

/** Everything is asked from this one frame, so that levels stay put. */
export function info(first: unknown, second: unknown, third: unknown): LuaTuple<unknown[]> {
  const hasThread = typeIs(first, "thread");
  const [wanted, options] = hasThread ? [second, third] : [first, second];
  if (!typeIs(wanted, "number") || wanted < 0 || !typeIs(options, "string"))
    return rawInfo(first, second, third);

  const thread = hasThread ? first : coroutine.running();
  // On its own thread, this function stands in for the native one at level 0.
  let level = thread === coroutine.running() ? 1 : 0;
  for (let seen = 0; ; seen++, level++) {
    const [source] = rawInfo(thread, level, "s");
    if (source === undefined) return $tuple();
    const start = level;
    const isOurs = (seen > 0 || level === 0) && (isEngine(source) || source === "[C]");
    // The frame that stands for such a call is its outermost.
    for (let below = level + 1; isOurs; below++) {
      const [caller] = rawInfo(thread, below, "s");
      if (caller === undefined && (level > start || isEngine(source))) return $tuple();
      if (isEngine(caller)) level = below;
      else if (caller !== "[C]") break;
    }
    if (seen < wanted) continue;
    if (level === start && !isEngine(source)) return rawInfo(thread, level, options);
    return asNative(pack(...rawInfo(thread, level, options)), options);
  }
}
