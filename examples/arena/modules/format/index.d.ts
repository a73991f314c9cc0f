/** Whole seconds as a clock shows them: 65 is "1:05". */
export function clock(seconds: number): string;

/** A whole count with its thousands apart: 1250 is "1,250". */
export function thousands(count: number): string;
