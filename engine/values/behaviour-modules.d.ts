// `scripts/build/behaviours.ts` writes this module, from each `export const behaviours`.

/** The modules that give each class its behaviour. A class that is not here only stores values. */
export const BEHAVIOUR_MODULES: Record<string, string[] | undefined>;
