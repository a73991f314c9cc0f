import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { handleOf, nodeBehind } from "../../tree/handle";
import { destroy, setParent } from "../../tree/hierarchy";
import { childrenOf, isA, type Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";
import { FRAMES_PER_SECOND, gameTime, unixTime } from "../../../kernel/clock";

const FIXTURES = ["Terrain", "Camera"];

function childOfClass(parent: Node, className: string): Node | undefined {
  return childrenOf(parent).find((child) => isA(child, className));
}

/** Gives Workspace a Camera and Terrain when its children are first listed, if it lacks them. */
function addFixtures(space: Node): void {
  const fromPlace = space.unloaded;
  space.unloaded = {
    all: () => {
      const children = fromPlace?.all() ?? [];
      for (const className of FIXTURES) {
        let fixture = children.find((child) => isA(child, className));
        if (!fixture) children.unshift((fixture = createNode(className)));
        fixture.parent = space;
        fixture.isParentLocked = className === "Terrain";
      }
      return children;
    },
    named: (name) =>
      FIXTURES.includes(name)
        ? childrenOf(space).find((child) => child.name === name)
        : fromPlace?.named(name),
  };
}

/** Roblox replaces a current camera that has been removed. */
function currentCamera(space: Node): Instance {
  const chosen = nodeBehind(readProperty(space, "CurrentCamera"));
  if (chosen && !chosen.isDestroyed) return handleOf(chosen);
  const camera = childOfClass(space, "Camera") ?? createNode("Camera");
  setParent(camera, space);
  if (chosen) writeProperty(space, "CurrentCamera", handleOf(camera));
  return handleOf(camera);
}

export const behaviours: Record<string, Behaviour> = {
  Workspace: {
    created: addFixtures,
    properties: {
      CurrentCamera: { get: currentCamera },
      Terrain: { get: (space) => handleOf(childOfClass(space, "Terrain")) },
      DistributedGameTime: { get: gameTime },
      FilteringEnabled: { initial: () => true },
    },
    methods: {
      GetServerTimeNow: unixTime,
      GetRealPhysicsFPS: () => FRAMES_PER_SECOND,
      ClearAllChildren: (space) => {
        for (const child of table.clone(childrenOf(space))) {
          if (!child.isParentLocked) destroy(child);
        }
      },
    },
  },
};
