// A TestEZ spec may borrow Jest's `expect` and mocks. They load when it first asks for them.
import { fetchData, importModule } from "../../host";
import { substituteModules } from "../../side/scripts/require";
import { childNamed, type Node } from "../../side/tree/node";
import { libraryModule } from "../jest/library";
import { packageNameOf } from "../stand-ins";

let library: number | undefined;

export function borrowedJest(): object {
  if (library === undefined) {
    library = fetchData("jest-library");
    importModule<typeof import("../jest/host")>("drivers/jest/host").installHost(library);
  }
  return libraryModule(library, "runner/globals").jestGlobals;
}

function isJestGlobals(target: Node | string): boolean {
  const name = packageNameOf(target);
  if (name !== "jest") return name === "jestglobals";
  return typeIs(target, "string")
    ? target === "@studless/jest"
    : childNamed(target, "jest-object") !== undefined;
}

export function lendJest(): void {
  substituteModules((target) => (isJestGlobals(target) ? borrowedJest() : undefined));
}

export function hasBorrowedJest(): boolean {
  return library !== undefined;
}

export function hasDeclaredJestTests(): boolean {
  return library !== undefined && !libraryModule(library, "runner/blocks").root.children.isEmpty();
}
