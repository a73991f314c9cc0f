import { misuse } from "../../shared/misuse";

export function checkCallback(value: unknown, callee: string): asserts value is Callback {
  if (typeIs(value, "function")) return;
  const metatable = typeIs(value, "table") ? getmetatable(value) : undefined;
  if (typeIs(metatable, "table") && rawget(metatable, "__call") !== undefined) return;
  misuse(
    `${callee} takes a function, but got ${typeOf(value)}. Pass the function without calling it`,
  );
}
