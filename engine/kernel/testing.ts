/** `isOn` under `studless test`, whose project holds specs that the shipped game lacks. */
export const testing = { isOn: false };

export function isSpecName(name: string): boolean {
  const ending = name.sub(-5);
  return ending === ".spec" || ending === ".test";
}
