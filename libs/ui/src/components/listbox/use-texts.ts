import React from "@rbxts/react";

/** The texts of the chosen values, and the function by which items report them. */
export function useTexts(
  values: readonly string[],
): readonly [readonly string[], (value: string, text: string) => void] {
  const [known, setKnown] = React.useState<ReadonlyMap<string, string>>(new Map());
  const latest = React.useRef(known);
  const report = React.useCallback((value: string, text: string) => {
    if (latest.current.get(value) === text) return;
    latest.current = new Map([...latest.current, [value, text]]);
    setKnown(latest.current);
  }, []);
  const texts = React.useMemo(
    () => values.mapFiltered((value) => known.get(value)),
    [values, known],
  );
  return [texts, report];
}
