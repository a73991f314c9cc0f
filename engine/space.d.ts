// The native VM's geometry, rigid bodies and navigation. Scenes, bodies, parts, joints and meshes go
// by small ids that the engine chooses. Every number must be finite, and no direction may be zero.

/** A position, and the three columns of a rotation. */
type Placed = [position: Vector3, x: Vector3, y: Vector3, z: Vector3];

/** Block, ball, cylinder, wedge or corner wedge, counted from 0, and the box that it fills. */
type Solid = [kind: number, size: Vector3, ...placed: Placed];

/** It must not call into the scene. */
export type Accepts = (part: number) => boolean;

export type Hit = LuaTuple<
  [part: number | undefined, distance: number, normal: Vector3, point: Vector3]
>;

/** An empty list is nil. */
export interface Space {
  dropScene: (scene: number) => void;
  /** `kind`: fixed, driven, dynamic or upright. A fixed body's surface runs at `belt` and turns at `spin`. */
  setBody: (
    scene: number,
    body: number,
    kind: number,
    belt: Vector3,
    spin: Vector3,
    mass: number,
    centre?: Vector3,
    inertiaX?: Vector3,
    inertiaY?: Vector3,
    inertiaZ?: Vector3,
    spinDamping?: number,
  ) => void;
  /** Its parts must have gone, or joined another body. */
  removeBody: (scene: number, body: number) => void;
  /** The solid is placed from its body. `flags`: solid 1, watched 2, loose 4, tangible 8. */
  setPart: (
    ...args: [
      scene: number,
      part: number,
      body: number,
      ...solid: Solid,
      flags: number,
      groups: number,
      collidesWith: number,
      friction: number,
      frictionWeight: number,
      bounce: number,
      bounceWeight: number,
    ]
  ) => void;
  removePart: (scene: number, part: number) => void;
  /** A driven body that has slid pushes what was in its way. */
  place: (...args: [scene: number, body: number, ...placed: Placed, hasSlid: boolean]) => void;

  /** Casts miss what they start in or on, and what they only reach at their very end. */
  castRay: (scene: number, from: Vector3, by: Vector3, accepts: Accepts) => Hit;
  /** It passes through the body `skipped`, and so does `overlap`. Body 0 has no parts. */
  castShape: (
    ...args: [scene: number, ...solid: Solid, by: Vector3, skipped: number, accepts: Accepts]
  ) => Hit;
  /** A negative margin asks for penetration. `volume`: a part's shape, its box, or its world box. */
  overlap: (
    ...args: [scene: number, ...solid: Solid, margin: number, volume: number, skipped: number]
  ) => number[] | undefined;
  /** Pairs of tangible parts, the body's first, of which one is watched and one is loose. */
  touching: (scene: number, body: number, margin: number, travel: Vector3) => number[] | undefined;
  closestPoint: (...args: [...solid: Solid, point: Vector3]) => Vector3;

  setVelocity: (scene: number, body: number, linear: Vector3, angular: Vector3) => void;
  /** For the next step alone. */
  push: (scene: number, body: number, force: Vector3, torque: Vector3, wakes: boolean) => void;
  /** Whether two parts pass through each other. */
  setExempt: (scene: number, first: number, second: number, isExempt: boolean) => void;
  /** The axes are X, Y and Z, along and then about. `locked` and `coupled` have a bit for each. */
  setJoint: (
    ...args: [
      scene: number,
      joint: number,
      first: number,
      ...onFirst: Placed,
      second: number,
      ...onSecond: Placed,
      locked: number,
      coupled: number,
    ]
  ) => void;
  removeJoint: (scene: number, joint: number) => void;
  setLimits: (scene: number, joint: number, axis: number, least: number, most: number) => void;
  setMotor: (
    scene: number,
    joint: number,
    axis: number,
    position: number,
    velocity: number,
    stiffness: number,
    damping: number,
    mostForce: number,
  ) => void;
  step: (scene: number, seconds: number, gravity: Vector3) => void;
  /** The dynamic bodies that the last step moved, or put to sleep. */
  moved: (scene: number) => number[] | undefined;
  motion: (
    scene: number,
    body: number,
  ) => LuaTuple<[...placed: Placed, linear: Vector3, angular: Vector3, isAsleep: boolean]>;

  /**
   * `solids` and `zones` alternate a part and its area: 1 to 127, or 0 where nobody may stand. A zone
   * gives its area to the ground within it. `flatness` is the least Y of the ground's normal.
   */
  buildMesh: (
    scene: number,
    mesh: number,
    low: Vector3,
    high: Vector3,
    cell: number,
    solids: number[],
    zones: number[],
    radius: number,
    height: number,
    climb: number,
    flatness: number,
  ) => boolean;
  dropMesh: (mesh: number) => void;
  /** The two ends of each edge at which the ground stops. From above, the ground is on its left. */
  meshEdges: (mesh: number) => Vector3[] | undefined;
  /** Adds one-way links. `ends` alternates where one starts and where it leads. */
  linkMesh: (mesh: number, ends: Vector3[], costs: number[]) => void;
  /** `reach` is how far aside, above and below the ground may be from the point. */
  groundNear: (mesh: number, point: Vector3, reach: Vector3) => Vector3 | undefined;
  /** Between points that `groundNear` gave. `costs` are those of the areas from 1 on. */
  findPath: (
    mesh: number,
    from: Vector3,
    to: Vector3,
    costs: number[],
  ) => LuaTuple<[corners: Vector3[] | undefined, areLinked: boolean[]]>;
}
