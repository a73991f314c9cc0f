/** The value kept under a key, made when it is first asked for. */
export function memo<Key, Value>(kept: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!kept.has(key)) kept.set(key, make());
  return kept.get(key) as Value;
}

const MOST_RECALLED = 4096;
const LONGEST_RECALLED = 100;

/** Keeps a parser's latest answers, which nobody may change. The registry runs this for months. */
export function recalling<Value>(parse: (text: string) => Value): (text: string) => Value {
  const answers = new Map<string, Value>();
  return (text) => {
    if (answers.size >= MOST_RECALLED) answers.clear();
    return text.length > LONGEST_RECALLED ? parse(text) : memo(answers, text, () => parse(text));
  };
}
