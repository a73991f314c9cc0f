/** How the name of every script of this library starts: the build puts this one in `shared`. */
const [LIBRARY] = debug.info(1, "s")[0].gsub("[%./]shared[%./]misuse[%.%a]*$", "");

function isOurs(source: string): boolean {
  if (source === "[C]" || source === LIBRARY) return true;
  const start = source.sub(1, LIBRARY.size() + 1);
  return start === `${LIBRARY}.` || start === `${LIBRARY}/`;
}

/** Throws at the line of the first caller outside the library, and not among `helpers`. */
export function misuse(message: string, helpers?: ReadonlySet<Callback>): never {
  for (let level = 2; ; level++) {
    const [source] = debug.info(level, "s") as LuaTuple<[string | undefined]>;
    if (source === undefined) error(message, 0);
    if (!isOurs(source) && !helpers?.has(debug.info(level, "f")[0])) error(message, level);
  }
}
