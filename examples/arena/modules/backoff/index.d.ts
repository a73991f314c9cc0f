/** Seconds to wait after so many failures in a row: 2, 4, 8 and so on, up to `longest`. */
export function delay(failures: number, longest: number): number;
