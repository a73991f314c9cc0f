// Keeps what the native VM has of each constraint in step with the constraint and its assemblies.
import { thisSide } from "../../../host";
import { endPose, isEnabled } from "../parts/links";
import type { Assembly, Link, Part } from "../parts/records";
import { join, ORIGIN } from "../poses";
import { refuse } from "../refuse";
import { spreadOwnership } from "../simulation/mechanisms";
import { actors, disturb } from "../simulation/simulation";
import { isSimulated } from "../world/describe";
import { native } from "../world/native";
import { ALIGNERS } from "./aligners";
import { BODY_MOVERS } from "./body-movers";
import { type Builder, dropJoints, type End, type Site } from "./joint";
import { MECHANICAL } from "./mechanical";
import { hasReaction, MOVERS } from "./movers";

/** A link, as it was when it was last built. */
interface Built {
  link: Link;
  version?: number;
  first?: Assembly;
  second?: Assembly;
  site?: Site;
  update?: ReturnType<Builder>;
  exempt?: [first: number, second: number];
}

/** The two parts of these pass through each other. */
const EXEMPTING = new Set([
  "NoCollisionConstraint",
  "HingeConstraint",
  "BallSocketConstraint",
  "PrismaticConstraint",
  "CylindricalConstraint",
]);

let all: Built[] = [];
const known = new Set<Link>();

function endAt(link: Link, part: Part | undefined, index: 0 | 1): End | undefined {
  if (!part?.assembly || part.world !== link.world) return undefined;
  return { assembly: part.assembly, pose: join(part.offset ?? ORIGIN, endPose(link, index)) };
}

function undo(built: Built): void {
  const { site, exempt } = built;
  built.site = built.update = built.exempt = undefined;
  if (!site) return;
  dropJoints(site);
  site.first.assembly.isSteered = undefined;
  if (exempt) native.setExempt(site.scene, exempt[0], exempt[1], false);
}

function build(built: Built): void {
  const { link } = built;
  const { name } = link.node.class;
  const first = endAt(link, link.first, 0);
  const second = endAt(link, link.second, 1);
  if (!first || !isEnabled(link)) return;
  const isPair = second !== undefined && second.assembly !== first.assembly;
  const movesEither = isSimulated(first.assembly) || (isPair && isSimulated(second.assembly));
  const mover = MOVERS[name] ?? ALIGNERS[name];
  const isMover = mover !== undefined || link.node.class.lineage.has("BodyMover");
  const site: Site = {
    node: link.node,
    scene: first.assembly.root.sentTo!,
    first,
    second,
    joints: [],
  };
  if (isPair && isSimulated(second.assembly) && hasReaction(site)) site.against = second.assembly;
  if (isMover ? !isSimulated(first.assembly) && !site.against : !isPair || !movesEither) return;
  built.site = site;
  if (EXEMPTING.has(name)) {
    built.exempt = [link.first!.id!, link.second!.id!];
    native.setExempt(site.scene, built.exempt[0], built.exempt[1], true);
  }
  if (name === "NoCollisionConstraint") return;
  const builder = mover ?? BODY_MOVERS[name] ?? MECHANICAL[name];
  if (builder) built.update = builder(site);
  else refuse(name);
}

function act(seconds: number): void {
  let hasGone = false;
  let haveTiesChanged = false;
  for (const built of all) {
    const { link } = built;
    const first = link.first?.assembly;
    const second = link.second?.assembly;
    if (built.version !== link.version || built.first !== first || built.second !== second) {
      undo(built);
      built.version = link.version;
      built.first = first;
      built.second = second;
      build(built);
      hasGone ||= !link.world;
      haveTiesChanged ||= MECHANICAL[link.node.class.name] !== undefined;
    }
    built.update?.(seconds);
  }
  if (haveTiesChanged && thisSide.kind === "server") spreadOwnership(all.map(({ link }) => link));
  if (hasGone) all = all.filter(({ link }) => link.world !== undefined || !known.delete(link));
}

export function linkChanged(link: Link): void {
  disturb();
  if (known.has(link)) return;
  known.add(link);
  all.push({ link });
}

actors.push({ isBusy: () => false, act });
