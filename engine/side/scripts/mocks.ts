// Modules that a test has replaced on a server and its clients.
import { fail } from "../../kernel/errors";
import { isSpecName, testing } from "../../kernel/testing";
import { childNamed, fullNameOf, type Node } from "../tree/node";
import { dataModel } from "../tree/place";

/** By the id of the module's source, so that its clones are replaced too. */
export type Mocks = ReadonlyMap<number, { value: unknown }>;

let mocks: Mocks | undefined;

export function mockModules(given: Mocks): void {
  mocks = given;
}

/** Flamework, Knit and their like load every module of a folder, specs too. */
const EMPTY_SPEC = { value: () => {} };

export function mockOf({ source, name }: Node): { value: unknown } | undefined {
  if (!source || !mocks) return undefined;
  return mocks.get(source.id) ?? (testing.isOn && isSpecName(name) ? EMPTY_SPEC : undefined);
}

/** A name may hold a dot, so each step takes as many parts as it needs. */
function follow(node: Node, parts: string[], separator: string): Node | undefined {
  if (parts.isEmpty()) return node;
  const rest = table.clone(parts);
  let name: string | undefined;
  while (!rest.isEmpty()) {
    name = name === undefined ? rest.shift()! : name + separator + rest.shift()!;
    const child = childNamed(node, name);
    const found = child && follow(child, rest, separator);
    if (found) return found;
  }
  return undefined;
}

/** The id of the source of the module at `A.B.C`, `A/B/C` or `@game/A/B/C`. */
export function findModule(path: string): number {
  const separator = path.find("/", 1, true)[0] !== undefined ? "/" : ".";
  const parts = path.split(separator);
  if (parts[0] === "game" || parts[0] === "@game") parts.shift();
  const node = follow(dataModel(), parts, separator);
  if (!node) {
    fail(
      `Cannot mock "${path}": the game has no such module\n\n` +
        'hint: Give its path from `game`, such as "ServerScriptService.Server.Prices"',
    );
  }
  if (node.class.name === "ModuleScript" && node.source) return node.source.id;
  fail(`Cannot mock "${path}": ${fullNameOf(node)} is a ${node.class.name}, not a ModuleScript`);
}
