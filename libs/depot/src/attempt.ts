/** Like `pcall`, but returns as soon as `body` yields. */
export function attempt(
  body: () => unknown,
): LuaTuple<["returned" | "threw" | "yielded", unknown]> {
  const thread = coroutine.create(() => body());
  const [ok, result] = coroutine.resume(thread);
  if (!ok) return $tuple("threw" as const, result);
  if (coroutine.status(thread) !== "dead") return $tuple("yielded" as const, undefined);
  return $tuple("returned" as const, result);
}
