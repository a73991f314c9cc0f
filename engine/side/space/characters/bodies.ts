// The measures of Roblox's plain block avatars, standing at the origin and facing -Z.

export type Triple = [x: number, y: number, z: number];

export interface Limb {
  name: string;
  size: Triple;
  centre: Triple;
  /** The limb that it hangs from, the name of the joint, and where that is. */
  joint?: [parent: string, name: string, at: Triple];
  /** By name, without `Attachment`: where each is from the limb's centre. */
  attachments?: Record<string, Triple>;
}

function headAttachments(half: number): Record<string, Triple> {
  return { Hair: [0, half, 0], Hat: [0, half, 0], FaceFront: [0, 0, -half], FaceCenter: [0, 0, 0] };
}

function chestAttachments(top: number): Record<string, Triple> {
  return {
    Neck: [0, top, 0],
    BodyFront: [0, top - 1, -0.5],
    BodyBack: [0, top - 1, 0.5],
    LeftCollar: [-1, top, 0],
    RightCollar: [1, top, 0],
  };
}

function waistAttachments(y: number): Record<string, Triple> {
  return { WaistFront: [0, y, -0.5], WaistCenter: [0, y, 0], WaistBack: [0, y, 0.5] };
}

const ROOT: Limb = {
  name: "HumanoidRootPart",
  size: [2, 2, 1],
  centre: [0, 3, 0],
  attachments: { Root: [0, 0, 0] },
};

function r15Side(side: string, sign: number): Limb[] {
  const [arm, leg] = [1.5 * sign, 0.5 * sign];
  return [
    {
      name: `${side}UpperArm`,
      size: [1, 1.169, 1],
      centre: [arm, 3.369, 0],
      joint: ["UpperTorso", `${side}Shoulder`, [sign, 3.763, 0]],
      attachments: { [`${side}Shoulder`]: [0, 0.584, 0] },
    },
    {
      name: `${side}LowerArm`,
      size: [1, 1.052, 1],
      centre: [arm, 2.776, 0],
      joint: [`${side}UpperArm`, `${side}Elbow`, [arm, 3.035, 0]],
    },
    {
      name: `${side}Hand`,
      size: [1, 0.3, 1],
      centre: [arm, 2.15, 0],
      joint: [`${side}LowerArm`, `${side}Wrist`, [arm, 2.275, 0]],
      attachments: { [`${side}Grip`]: [0, -0.15, 0] },
    },
    {
      name: `${side}UpperLeg`,
      size: [1, 1.217, 1],
      centre: [leg, 1.579, 0],
      joint: ["LowerTorso", `${side}Hip`, [leg, 2, 0]],
    },
    {
      name: `${side}LowerLeg`,
      size: [1, 1.193, 1],
      centre: [leg, 0.799, 0],
      joint: [`${side}UpperLeg`, `${side}Knee`, [leg, 1.178, 0]],
    },
    {
      name: `${side}Foot`,
      size: [1, 0.3, 1],
      centre: [leg, 0.15, 0],
      joint: [`${side}LowerLeg`, `${side}Ankle`, [leg, 0.252, 0]],
      attachments: { [`${side}Foot`]: [0, -0.15, 0] },
    },
  ];
}

export const R15: Limb[] = [
  ROOT,
  {
    name: "LowerTorso",
    size: [2, 0.4, 1],
    centre: [0, 2.2, 0],
    joint: ["HumanoidRootPart", "Root", [0, 2, 0]],
    attachments: waistAttachments(-0.2),
  },
  {
    name: "UpperTorso",
    size: [2, 1.6, 1],
    centre: [0, 3.2, 0],
    joint: ["LowerTorso", "Waist", [0, 2.4, 0]],
    attachments: chestAttachments(0.8),
  },
  {
    name: "Head",
    size: [1.2, 1.2, 1.2],
    centre: [0, 4.6, 0],
    joint: ["UpperTorso", "Neck", [0, 4, 0]],
    attachments: headAttachments(0.6),
  },
  ...r15Side("Left", -1),
  ...r15Side("Right", 1),
];

function r6Side(side: string, sign: number): Limb[] {
  return [
    {
      name: `${side} Arm`,
      size: [1, 2, 1],
      centre: [1.5 * sign, 3, 0],
      joint: ["Torso", `${side} Shoulder`, [sign, 3.5, 0]],
      attachments: { [`${side}Shoulder`]: [0, 1, 0], [`${side}Grip`]: [0, -1, 0] },
    },
    {
      name: `${side} Leg`,
      size: [1, 2, 1],
      centre: [0.5 * sign, 1, 0],
      joint: ["Torso", `${side} Hip`, [sign, 2, 0]],
      attachments: { [`${side}Foot`]: [0, -1, 0] },
    },
  ];
}

export const R6: Limb[] = [
  ROOT,
  {
    name: "Torso",
    size: [2, 2, 1],
    centre: [0, 3, 0],
    joint: ["HumanoidRootPart", "RootJoint", [0, 3, 0]],
    attachments: { ...chestAttachments(1), ...waistAttachments(-1) },
  },
  {
    name: "Head",
    size: [2, 1, 1],
    centre: [0, 4.5, 0],
    joint: ["Torso", "Neck", [0, 4, 0]],
    attachments: headAttachments(0.6),
  },
  ...r6Side("Left", -1),
  ...r6Side("Right", 1),
];
