/** Ends a thread. One that is running cannot be cancelled, so it ends when it next waits. */
export function endThread(thread: thread): void {
  const status = coroutine.status(thread);
  if (status === "suspended") task.cancel(thread);
  else if (status !== "dead") task.defer(endThread, thread);
}
