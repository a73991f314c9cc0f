// The body that a player spawns with.
import { importModule } from "../../../host";
import { cloneTree } from "../../tree/clone";
import { destroy, rename, setParent } from "../../tree/hierarchy";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { findService } from "../../tree/place";
import { readProperty, storeProperty } from "../../tree/values";
import { starterScripts } from "./belongings";

const rigs = () =>
  importModule<typeof import("../../space/characters/rigs")>("side/space/characters/rigs");

/** The properties of a Humanoid that StarterPlayer has, with `Character` in front. */
const SETTINGS = [
  "WalkSpeed",
  "JumpPower",
  "JumpHeight",
  "UseJumpPower",
  "MaxSlopeAngle",
  "BreakJointsOnDeath",
];

/** What games look for in Roblox's script Animate, to give a character other animations. */
const ANIMATIONS = [
  ["idle", "Animation1", "Animation2"],
  ["walk", "WalkAnim"],
  ["run", "RunAnim"],
  ["jump", "JumpAnim"],
  ["fall", "FallAnim"],
  ["climb", "ClimbAnim"],
  ["sit", "SitAnim"],
  ["swim", "Swim"],
  ["swimidle", "SwimIdle"],
  ["toolnone", "ToolNoneAnim"],
];

/** Roblox's own two scripts, unless the game has its own by those names. Both are empty here. */
function addScripts(character: Node): void {
  const { build } = rigs();
  const given = starterScripts("Character");
  const lacks = (name: string) =>
    !childNamed(character, name) && !(given && childNamed(given, name));
  if (lacks("Health")) build("Script", "Health", character, { Heals: true });
  if (!lacks("Animate")) return;
  const animate = build("LocalScript", "Animate", character);
  for (const names of ANIMATIONS) {
    const group = build("StringValue", names[0], animate);
    names.forEach((name, index) => index > 0 && build("Animation", name, group));
  }
}

function replaceHumanoid(character: Node, old: Node | undefined, humanoid: Node): Node {
  rename(humanoid, "Humanoid");
  if (old) {
    for (const name of ["RigType", "HipHeight"]) {
      if (name === "RigType" || readProperty(humanoid, name) === 0)
        storeProperty(humanoid, name, readProperty(old, name));
    }
    for (const child of table.clone(childrenOf(old)))
      if (!childNamed(humanoid, child.name)) setParent(child, humanoid);
    destroy(old);
  }
  setParent(humanoid, character);
  return humanoid;
}

export function newRig(_player: Node): Node {
  const starterPlayer = findService("StarterPlayer");
  const copyOf = (name: string) => {
    const template = starterPlayer && childNamed(starterPlayer, name);
    return template && cloneTree(template);
  };
  const isR6 =
    (starterPlayer?.values?.get("GameSettingsAvatar") as EnumItem | undefined)?.Name === "R6";
  const custom = copyOf("StarterCharacter");
  const character = custom ?? rigs().buildRig(Enum.HumanoidRigType[isR6 ? "R6" : "R15"]);
  let humanoid = childrenOf(character).find((child) => isA(child, "Humanoid"));
  const chosen = copyOf("StarterHumanoid");
  if (chosen && isA(chosen, "Humanoid")) {
    humanoid = replaceHumanoid(character, humanoid, chosen);
  } else if (humanoid && starterPlayer) {
    for (const name of SETTINGS) {
      const value = starterPlayer.values?.get(`Character${name}`);
      if (value !== undefined) storeProperty(humanoid, name, value);
    }
  }
  if (humanoid && !childrenOf(humanoid).some((child) => isA(child, "Animator")))
    rigs().build("Animator", "Animator", humanoid);
  addScripts(character);
  return character;
}

/** Called once the character is in Workspace. */
export function placeAtSpawn(character: Node, player: Node): void {
  importModule<typeof import("../space/spawning")>("side/api/space/spawning").placeAtSpawn(
    character,
    player,
  );
}
