// Luau's own libraries, taken before the engine puts Roblox's versions in their place.

export const luauOs = os;
export const luauDebug = debug;
export const luauUtf8 = utf8;

/** The table that every script's environment falls back to. */
export const worldGlobals = _G as Record<string, unknown>;

/** Seconds of real time, from an arbitrary start. */
export const realClock = os.clock;
