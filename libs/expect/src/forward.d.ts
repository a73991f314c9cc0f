/** A method that calls `begin`, then `matcher` with the value and every argument, then `settle`. */
export const forward: <Source>(
  name: string,
  matcher: Callback,
  begin: (source: Source, name: string) => boolean,
  settle: (source: Source, name: string, isNegated: boolean, result: unknown) => void,
) => Callback;
