declare const getmetatable: (value: unknown) => unknown;

/** A field of a table's class, found without running a metamethod. */
function classField(value: object, key: string): unknown {
  let owner: unknown = value;
  // The count ends a chain that loops.
  for (let step = 0; step < 32; step++) {
    const metatable = getmetatable(owner);
    if (!typeIs(metatable, "table")) return undefined;
    const own = rawget(metatable, key);
    if (own !== undefined) return own;
    owner = rawget(metatable, "__index");
    if (!typeIs(owner, "table")) return undefined;
    const inherited = rawget(owner, key);
    if (inherited !== undefined) return inherited;
  }
  return undefined;
}

function hasMethod(value: object, name: string): boolean {
  return typeIs(classField(value, name), "function");
}

function isError(value: object): boolean {
  if (rawget(value, "message") === undefined && rawget(value, "name") === undefined) return false;
  if (hasMethod(value, "captureStackTrace")) return true;
  return typeIs(rawget(value, "stack"), "string") && hasMethod(value, "__tostring");
}

/** LuauPolyfill's classes are known by shape, since each project has its own copy of them. */
function tableType(value: object): string {
  if (getmetatable(value) === undefined) return "table";
  if (isError(value)) return "error";
  if (typeIs(rawget(value, "_map"), "table") && typeIs(rawget(value, "_array"), "table")) {
    if (hasMethod(value, "add")) return "set";
    if (hasMethod(value, "get")) return "map";
  }
  const hasSource = rawget(value, "source") !== undefined;
  return hasSource && hasMethod(value, "exec") && hasMethod(value, "test") ? "regexp" : "table";
}

/** As `typeof`, but it also tells "error", "map", "set", "regexp" and "symbol". */
export function getType(value: unknown): string {
  const kind = typeOf(value);
  if (kind === "table") return tableType(value as object);
  if (kind === "userdata" && tostring(value).find("Symbol%(.*%)")[0] !== undefined) return "symbol";
  return kind;
}

export function isRobloxBuiltin(value: unknown): boolean {
  return type(value) !== (typeOf(value) as string);
}

export function isPrimitive(value: unknown): boolean {
  return !typeIs(value, "table") && !typeIs(value, "function") && !isRobloxBuiltin(value);
}

function index(value: unknown, key: string): unknown {
  return (value as Record<string, unknown>)[key];
}

/** `value[key]` of a table. Anything else, and a strict table that throws, gives nothing. */
export function fieldOf(value: unknown, key: string): unknown {
  if (!typeIs(value, "table")) return undefined;
  if (getmetatable(value) === undefined) return rawget(value, key);
  const [isRead, field] = pcall(index, value, key);
  return isRead ? field : undefined;
}

/** Whether a table's `$$typeof` is the symbol of this name, from any registry of symbols. */
export function isTagged(value: unknown, symbolName: string): boolean {
  const tag = fieldOf(value, "$$typeof");
  return tag !== undefined && tostring(tag) === `Symbol(${symbolName})`;
}

/** Whether a table has the keys 1 to n and no other. An empty one does. */
export function isList(value: unknown): value is defined[] {
  if (!typeIs(value, "table")) return false;
  let count = 0;
  for (const [key] of pairs(value as Map<unknown, unknown>)) {
    if (rawget(value, ++count) === undefined || !typeIs(key, "number")) return false;
  }
  return true;
}
