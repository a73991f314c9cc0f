export const ROUND_SECONDS = 60;
export const BREAK_SECONDS = 10;
export const COIN_VALUE = 10;
export const FIELD_OF_VIEW = { min: 60, max: 100 };

/** What the next level costs a player who has this one. */
export const bootsPrice = (level: number) => 50 * 2 ** level;
export const walkSpeed = (level: number) => 16 + 2 * level;
