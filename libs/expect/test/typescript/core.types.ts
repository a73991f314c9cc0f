import { createProxy, expect, extendMethods, setDefaultExpectConfig } from "@studless/expect";

export const kept: number = expect(5).to.not.be.value;
export const proxied: string = expect(createProxy({ name: "Ada" }).name).value;
// @ts-expect-error The value keeps its type along the chain.
export const changed: string = expect(5).to.be.value;
// @ts-expect-error Nothing declares this word.
export const unknownWord: unknown = expect(5).too;
// @ts-expect-error A no-op is not a method.
expect(5).to.be.a("number");
// @ts-expect-error A matcher returns a result.
extendMethods({ lucky: () => true });
// @ts-expect-error There is no such setting.
setDefaultExpectConfig({ collapse: 5 });
