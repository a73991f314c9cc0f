// The instances that a project gives a world. Each is made when a script first reaches it, so a
// world costs what its spec touches, however large the project is.
import type { PlaceRecord } from "../../../types/place";
import { fetchData } from "../../host";
import { pack } from "../../kernel/varargs";
import { whileMaking } from "./changes";
import { classOrStandIn, createNode, findClass, initialise } from "./class";
import { fireEvent } from "./events";
import { handleOf } from "./handle";
import { setParent } from "./hierarchy";
import {
  childrenOf,
  findAncestor,
  isA,
  isDescendantOf,
  type Node,
  type UnloadedChildren,
} from "./node";
import { applyProperties } from "./saved-properties";
import { storeTag } from "./tags";
import { decodeValue, storeProperty } from "./values";

/** In a larger folder, a child that is asked for by name is fetched alone. */
let smallFolder = 48;

/** Slower, but what a script loads then shows which children it cares about. */
export function fetchEachChildAlone(): void {
  smallFolder = 0;
}

const GAME_ID = 0;
const NONE: Record<string, never> = {};

/** The place's nodes that something has reached, by id. */
export const made = new Map<number, Node>();

function applyValues(node: Node, record: PlaceRecord): void {
  if (record.properties) applyProperties(node, record.properties);
  for (const [name, variant] of pairs(record.attributes ?? NONE)) {
    (node.attributes ??= new Map()).set(name, decodeValue(variant));
  }
  record.tags?.forEach((tag) => storeTag(node, tag));
  for (const [name, id] of pairs(record.references ?? NONE)) {
    storeProperty(node, name, handleOf(nodeById(id)));
  }
  initialise(node);
}

/** Where a client gets what other sides get from the place. */
export interface Source {
  root: () => Node;
  /** Nothing for a script that lies outside the DataModel. */
  nodeFor: (record: PlaceRecord) => Node | undefined;
  loadTagged: () => void;
}

let source: Source | undefined;
let root: Node | undefined;

export function setSource(given: Source): void {
  source = given;
}

function unloadedChildren(id: number, count: number): UnloadedChildren {
  let listed: PlaceRecord[] | undefined;
  let byName: Map<string, PlaceRecord> | undefined;
  const records = () => (listed ??= fetchData(`children/${id}`));
  return {
    all: () => records().map(nodeFor),
    named: (name) => {
      if (!byName && count <= smallFolder) {
        byName = new Map();
        for (const child of records()) if (!byName.has(child.name)) byName.set(child.name, child);
      }
      const found = byName ? byName.get(name) : fetchData(`child/${id}/${name}`);
      return found && nodeFor(found);
    },
  };
}

export function nodeFor(record: PlaceRecord): Node {
  const { id } = record;
  let known = source?.nodeFor(record) ?? made.get(id);
  if (known) return known;
  const parent = record.parent !== undefined ? nodeById(record.parent) : undefined;
  // Making the parent may make this node too, through a reference.
  known = made.get(id);
  if (known) return known;

  const node: Node = {
    class: classOrStandIn(record.class),
    name: record.name,
    parent,
    placeId: id,
    source: record.chunk !== undefined ? record : undefined,
    unloaded: record.children !== undefined ? unloadedChildren(id, record.children) : undefined,
  };
  made.set(id, node);
  if (id === GAME_ID || node.class.facts.service) node.isParentLocked = true;
  whileMaking(node, applyValues, record);
  return node;
}

export function nodeById(id: number): Node {
  return made.get(id) ?? nodeFor(fetchData(`node/${id}`));
}

export function dataModel(): Node {
  return (root ??= source ? source.root() : nodeById(GAME_ID));
}

export function isInGame(node: Node): boolean {
  return node === dataModel() || isDescendantOf(node, dataModel());
}

export function isInWorkspace(node: Node): boolean {
  return findAncestor(node, (ancestor) => isA(ancestor, "Workspace")) !== undefined;
}

let areTaggedLoaded = false;

/** Makes every node that the place tags, so that a search by tag finds it. */
export function loadTaggedNodes(): void {
  if (areTaggedLoaded) return;
  areTaggedLoaded = true;
  if (source) source.loadTagged();
  else for (const record of fetchData("tagged")) nodeFor(record);
}

export function findService(className: string): Node | undefined {
  const usual = dataModel().unloaded?.named(className);
  if (usual?.class.name === className) return usual;
  return childrenOf(dataModel()).find((child) => child.class.name === className);
}

/** The service of this class, made if the place has none. Nothing for a class that is no service. */
export function getService(className: string): Node | undefined {
  if (!findClass(className)?.facts.service) return undefined;
  let service = findService(className);
  if (!service) {
    service = createNode(className);
    setParent(service, dataModel());
    service.isParentLocked = true;
    fireEvent(dataModel(), "ServiceAdded", pack(handleOf(service)));
  }
  return service;
}
