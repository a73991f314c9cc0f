let last = 0;

/** An id for a scene or a navigation mesh, which all sides keep in the one native VM. */
export function nextSpaceId(): number {
  return ++last;
}
