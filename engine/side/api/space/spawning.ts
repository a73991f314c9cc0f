// Where a player's character appears.
import { physics } from "../../../kernel/physics";
import { humanoidIn, playerOf, rootPartOf, standingHeight } from "../../space/characters/limbs";
import { build } from "../../space/characters/rigs";
import { frameOf } from "../../space/parts/assemblies";
import { referenceOf } from "../../space/parts/links";
import { isSolid, sizeOf } from "../../space/parts/solids";
import { carry } from "../../space/pivots";
import { poseOf, reachOf, UP } from "../../space/poses";
import { canCollide, obstaclesTo } from "../../space/world/filters";
import { hasSpace } from "../../space/world/native";
import { allPresent } from "../../space/world/present";
import { castRay } from "../../space/world/queries";
import { obstructionsOf, riseClear } from "../../space/world/room";
import { nodeBehind } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import { childrenOf, descendantsOf, type Node } from "../../tree/node";
import { isInWorkspace } from "../../tree/place";
import { isLive } from "../../tree/role";
import { readProperty } from "../../tree/values";
import { getProperty, setProperty } from "../../tree/views";
import { after } from "../../tree/work";

/** Without a spawn, a character appears on what it would land on from this high over the origin. */
const DROP_HEIGHT = 100;
const ELBOW_ROOM = 4.5;
const MOST_RINGS = 4;

let random: Random | undefined;

function accepts(spawn: Node, player: Node): boolean {
  if (!readProperty<boolean>(spawn, "Enabled") || !isInWorkspace(spawn)) return false;
  if (readProperty<boolean>(spawn, "Neutral")) return true;
  return (
    !readProperty<boolean>(player, "Neutral") &&
    readProperty(spawn, "TeamColor") === readProperty(player, "TeamColor")
  );
}

function chooseSpawn(player: Node): Node | undefined {
  const chosen = referenceOf(player, "RespawnLocation");
  if (chosen && accepts(chosen, player)) return chosen;
  const open = allPresent("SpawnLocation").filter((spawn) => accepts(spawn, player));
  return open.size() > 1
    ? open[(random ??= new Random()).NextInteger(0, open.size() - 1)]
    : open[0];
}

function holdsGround(node: Node): boolean {
  if (isSolid(node) && readProperty<boolean>(node, "Anchored") && canCollide(node)) return true;
  return (node.children ?? node.unloaded) !== undefined && childrenOf(node).some(holdsGround);
}

/** A project often leaves its map in Studio. Its players would then do nothing but fall. */
function provideGround(world: Node): void {
  if (holdsGround(world)) return;
  const values = {
    Anchored: true,
    Size: new Vector3(2048, 16, 2048),
    CFrame: new CFrame(0, -8, 0),
  };
  build("Part", "Ground", nodeBehind(getProperty(world, "Terrain")), values);
}

/** The nearest place with room and a floor, so that players who spawn together stand side by side. */
function sidestep(character: Node, world: Node, feet: Vector3): Vector3 {
  const isCharacter = ({ parent }: Node) => humanoidIn(parent) !== undefined;
  if (!obstructionsOf(character).some(isCharacter)) return Vector3.zero;
  for (const ring of $range(1, MOST_RINGS)) {
    for (const step of $range(0, 6 * ring - 1)) {
      const angle = (step * math.pi) / (3 * ring);
      const offset = new Vector3(math.sin(angle), 0, math.cos(angle)).mul(ring * ELBOW_ROOM);
      const isOpen = (part: Node) => obstaclesTo(character)(part) && !isCharacter(part);
      const hasFloor = castRay(world, feet.add(offset).add(UP), UP.mul(-4), isOpen) !== undefined;
      if (
        hasFloor &&
        !castRay(world, feet.add(UP), offset, isOpen) &&
        obstructionsOf(character, offset).isEmpty()
      )
        return offset;
    }
  }
  return Vector3.zero;
}

export function placeAtSpawn(character: Node, player: Node): void {
  const world = character.parent;
  const humanoid = humanoidIn(character);
  const root = humanoid && rootPartOf(humanoid);
  if (!world || !root) return;
  const isSimulated = isLive && hasSpace && !physics.isPaused;
  // A spawn is listed once it has been made, as all of a scene's parts have.
  if (world.scene === undefined) descendantsOf(world);
  if (isSimulated) provideGround(world);
  const spawn = chooseSpawn(player);
  let feet = CFrame.identity;
  if (spawn) {
    const pose = poseOf(frameOf(spawn));
    const [, , back] = pose.rotation;
    feet = CFrame.Angles(0, math.atan2(back.X, back.Z), 0).add(
      pose.position.add(UP.mul(reachOf(pose, sizeOf(spawn)).Y)),
    );
  } else if (isSimulated) {
    const isGround = (part: Node) => canCollide(part) && !humanoidIn(part.parent);
    feet = new CFrame(
      castRay(world, UP.mul(DROP_HEIGHT), UP.mul(-10 * DROP_HEIGHT), isGround)?.point ??
        UP.mul(DROP_HEIGHT),
    );
  }
  const standing = feet.add(UP.mul(standingHeight(humanoid, root)));
  carry(character, frameOf(root), standing);
  if (isSimulated) {
    carry(character, standing, standing.add(sidestep(character, world, feet.Position)));
    riseClear(character);
  }
  const seconds = spawn ? readProperty<number>(spawn, "Duration") : 0;
  if (seconds <= 0) return;
  const field = build("ForceField", "ForceField", character);
  after(seconds, () => field.isDestroyed || setParent(field, undefined));
}

export function changeTeam(spawn: Node, other: Node): void {
  const humanoid =
    readProperty<boolean>(spawn, "AllowTeamChangeOnTouch") && humanoidIn(other.parent);
  const player = humanoid && playerOf(humanoid);
  if (!player) return;
  setProperty(player, "TeamColor", readProperty(spawn, "TeamColor"));
  setProperty(player, "Neutral", readProperty(spawn, "Neutral"));
}
