import type { MemoryStoreMethod } from "../../../../types/harness";
import { checkExpiration } from "../../../cloud/memory-stores/contents";
import { refuse } from "../../../cloud/memory-stores/errors";
import {
  dropExpired,
  type Kind,
  memoryStores,
  spend,
  type Structure,
  structureNamed,
} from "../../../cloud/memory-stores/storage";
import { numberArgument, requireArgument } from "../../../kernel/arguments";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { handleOf } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import type { Node } from "../../tree/node";
import { plays } from "../../tree/role";
import { send } from "../cloud/requests";

export interface Opened {
  structure: Structure;
  /** For how many seconds a read hides the items of a queue. */
  invisibility: number;
}

const DEFAULT_INVISIBILITY = 30;

const nodes = new Map<string, Node>();

function requireServer(): void {
  if (!plays("server")) refuse("InvalidClientAccess");
}

function open(service: Node, kind: Kind, name: unknown, invisibility = 0): Instance {
  requireServer();
  requireArgument(name, 1);
  const id = `${kind} ${invisibility} ${name}`;
  let node = nodes.get(id);
  if (!node) {
    nodes.set(id, (node = createNode(`MemoryStore${kind}`, "Instance")));
    node.state = { structure: structureNamed(kind, tostring(name)), invisibility } satisfies Opened;
    setParent(node, service);
  }
  return handleOf(node);
}

/** Sends a request, which costs one unit. `serve` spends any more. */
export function request<Result>(
  node: Node,
  method: MemoryStoreMethod,
  key: string | undefined,
  serve: (structure: Structure) => Result,
): Result {
  requireServer();
  const { structure } = node.state as Opened;
  return send(memoryStores, { method, store: structure.name, key }, () => {
    if (structure.name === "") refuse("InvalidRequest", "The name must not be empty.");
    dropExpired();
    spend(structure, 1);
    return serve(structure);
  });
}

export function expirationArgument(value: unknown, position: number): number {
  return checkExpiration(numberArgument(value, position));
}

export const behaviours: Record<string, Behaviour> = {
  MemoryStoreService: {
    methods: {
      GetHashMap: (service, name) => open(service, "HashMap", name),
      GetSortedMap: (service, name) => open(service, "SortedMap", name),
      GetQueue: (service, name, timeout) =>
        open(service, "Queue", name, numberArgument(timeout ?? DEFAULT_INVISIBILITY, 2)),
    },
  },
};
