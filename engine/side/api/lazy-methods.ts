// Methods of common classes, whose modules load when a script first calls one.
import { importModule } from "../../host";
import { lazily } from "../../kernel/varargs";
import type { Behaviour } from "../tree/behaviour";

export type Methods = NonNullable<Behaviour["methods"]>;

/** The methods of these names, from a module's export `methods`. `Name[Async]` stands for both. */
export function methodsFrom(module: string, names: string[]): Methods {
  const methods: Methods = {};
  for (const given of names) {
    const [older] = given.match("^(.*)%[Async%]$") as LuaTuple<[string?]>;
    const name = older !== undefined ? `${older}Async` : given;
    methods[name] = lazily(
      () => importModule<{ methods: Methods }>(`side/api/${module}`).methods[name],
    );
    if (older !== undefined) methods[older] = methods[name];
  }
  return methods;
}
