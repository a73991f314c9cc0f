// Tells which tags are written directly in another tag or in a list's row, and so end with it.
import { getOwner, type Owner } from "../../../signals/src";
import type { Element } from "./element";
import { mount, mountChildren } from "./mount";

export const enum Nesting {
  Outermost,
  /** Its bindings can belong to the row. */
  InRow,
  /** Its bindings can belong to the tag around it, whose Destroy also takes the instance. */
  InTag,
}

const WEAK = { __mode: "v" } as const;
/** What is being filled. Weak, as an error leaves it set. */
const open = setmetatable<{ owner?: Owner; parent?: Instance }>({}, WEAK);
let openNesting = Nesting.Outermost;
/** A stack of what has been made in it, and in those around it. False stands for a component. */
const made = setmetatable<Array<Instance | false>>([], WEAK);
let madeCount = 0;

/** Notes a new element, which is about to be put in `parent`. */
export function enrol(element: Instance, owner: Owner, parent: Instance): Nesting {
  if (owner !== open.owner || parent !== open.parent) return Nesting.Outermost;
  madeCount += 1;
  made[madeCount - 1] = element;
  return openNesting;
}

export function enrolComponent(owner: Owner): void {
  if (owner !== open.owner) return;
  madeCount += 1;
  made[madeCount - 1] = false;
}

/** Whether `content` is just the elements that were enrolled after the first `base`. */
function isAllEnrolled(content: unknown, base: number): boolean {
  if (madeCount === base + 1 && content === made[base]) return content !== false;
  if (!typeIs(content, "table") || getmetatable(content) !== undefined) return false;
  let at = base;
  for (const [, child] of content as Map<unknown, unknown>) {
    if (at === madeCount || child === false || child !== made[at]) return false;
    at += 1;
  }
  return at === madeCount;
}

/** Mounts what `build` gives in `parent`. Returns whether that was nothing but tags. */
export function fill(parent: Instance, nesting: Nesting, build: () => Element): boolean {
  const { owner: outerOwner, parent: outerParent } = open;
  const outerNesting = openNesting;
  if (!outerOwner || outerOwner.isDisposed) madeCount = 0;
  const base = madeCount;
  const owner = getOwner();
  open.owner = owner;
  open.parent = parent;
  openNesting = nesting;
  const content = build();
  const isOnlyTags = open.owner === owner && isAllEnrolled(content, base);
  open.owner = outerOwner;
  open.parent = outerParent;
  openNesting = outerNesting;
  madeCount = base;
  // Tags have put themselves in it.
  if (!isOnlyTags) (nesting === Nesting.InRow ? mount : mountChildren)(content, parent, true);
  return isOnlyTags;
}
