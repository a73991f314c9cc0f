import type { Behaviour } from "../../tree/behaviour";
import { watchChanges } from "../../tree/changes";
import { createNode } from "../../tree/class";
import { handleOf, nodeBehind } from "../../tree/handle";
import { clearChildren, setParent } from "../../tree/hierarchy";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";
import { after } from "../../tree/work";
import { FRAMES_PER_SECOND, gameTime, unixTime } from "../../../kernel/clock";

const FIXTURES = ["Terrain", "Camera"];

function childOfClass(parent: Node, className: string): Node | undefined {
  const usual = childNamed(parent, className);
  if (usual && isA(usual, className)) return usual;
  return childrenOf(parent).find((child) => isA(child, className));
}

/** Gives Workspace a Camera and Terrain when either is first looked for, if it lacks them. */
function addFixtures(space: Node): void {
  const fromPlace = space.unloaded;
  const made = new Map<string, Node>();
  const fixture = (className: string, placed: Node | undefined) => {
    const node = made.get(className) ?? placed ?? createNode(className);
    if (node !== placed) made.set(className, node);
    node.parent = space;
    node.isParentLocked = className === "Terrain";
    return node;
  };
  space.unloaded = {
    all: () => {
      const children = fromPlace?.all() ?? [];
      for (const className of FIXTURES) {
        const placed = children.find((child) => isA(child, className));
        const node = fixture(className, placed);
        if (node !== placed) children.unshift(node);
      }
      return children;
    },
    named: (name) => {
      const placed = fromPlace?.named(name);
      return FIXTURES.includes(name) && (!placed || isA(placed, name))
        ? fixture(name, placed)
        : placed;
    },
  };
}

/** The camera that is current until one is assigned. */
let firstCamera: Node | undefined;
let isCameraFollowed = false;

/** Roblox replaces a current camera that has been removed. */
function currentCamera(space: Node): Instance {
  const chosen = nodeBehind(readProperty(space, "CurrentCamera")) ?? firstCamera;
  if (chosen && !chosen.isDestroyed) return handleOf(chosen);
  const camera = childOfClass(space, "Camera") ?? createNode("Camera");
  setParent(camera, space);
  if (chosen) writeProperty(space, "CurrentCamera", handleOf(camera));
  else firstCamera = camera;
  return handleOf(camera);
}

/** A listener must hear of the replacement, though nobody reads the property. */
function followCamera(space: Node, property: string | undefined): void {
  if (isCameraFollowed || (property ?? "CurrentCamera") !== "CurrentCamera") return;
  isCameraFollowed = true;
  currentCamera(space);
  watchChanges({ destroy: (node) => isA(node, "Camera") && after(0, () => currentCamera(space)) });
}

export const behaviours: Record<string, Behaviour> = {
  Workspace: {
    created: addFixtures,
    observed: followCamera,
    properties: {
      CurrentCamera: { get: currentCamera },
      Terrain: { get: (space) => handleOf(childOfClass(space, "Terrain")) },
      DistributedGameTime: { get: gameTime },
      FilteringEnabled: { initial: () => true },
    },
    methods: {
      GetServerTimeNow: unixTime,
      GetRealPhysicsFPS: () => FRAMES_PER_SECOND,
      ClearAllChildren: (space) => clearChildren(space, (child) => child.isParentLocked === true),
    },
  },
};
