import { misuse } from "../../shared/misuse";

export function expectFunction(caller: string, value: unknown): void {
  if (!typeIs(value, "function")) misuse(`${caller} takes a function, but got ${typeOf(value)}`);
}
