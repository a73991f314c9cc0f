import { createPortalPart } from "../../layer";
import { definePart, renderPart, type Host } from "../../runtime";
import { createContent } from "./content";
import type { Family } from "./family";
import { createItems } from "./items";
import { createRoot } from "./root";
import { createSubmenu } from "./submenu";
import type { MenuParts } from "./types";

export function createMenuParts(family: Family): MenuParts {
  function plainPart(part: string, host: Host) {
    const name = `${family.name}.${part}`;
    return definePart<object>(name, (props, ref) => {
      family.useRoot(name);
      return renderPart(host, props, {}, ref);
    });
  }

  return {
    Root: createRoot(family),
    Portal: createPortalPart(`${family.name}.Portal`),
    Content: createContent(family),
    Group: plainPart("Group", "frame"),
    Label: plainPart("Label", "textlabel"),
    Separator: plainPart("Separator", "frame"),
    ...createItems(family),
    ...createSubmenu(family),
  };
}
