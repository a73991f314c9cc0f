// Roblox moves the selection, with its own repeat rate. To steer it, these set `NextSelection…`.
export type Orientation = "horizontal" | "vertical";

type Link = `NextSelection${"Up" | "Down" | "Left" | "Right"}`;

/** The links to the previous and the next along each axis. */
export const LINKS: Record<Orientation, readonly [back: Link, forward: Link]> = {
  vertical: ["NextSelectionUp", "NextSelectionDown"],
  horizontal: ["NextSelectionLeft", "NextSelectionRight"],
};

/** Links that were set for a while. */
export class Links {
  private readonly made: Array<[GuiObject, Link]> = [];

  /** A link that is set already, by the game or by something further in, stays. */
  set(object: GuiObject, name: Link, target: GuiObject | undefined): void {
    if (!target || object[name] !== undefined) return;
    object[name] = target;
    this.made.push([object, name]);
  }

  clear(): void {
    for (const [object, name] of this.made) object[name] = undefined;
    this.made.clear();
  }
}
