import { importModule } from "../../../host";
import type { Node } from "../../tree/node";

function tweening(...names: string[]) {
  return (object: Node, ...args: unknown[]) =>
    importModule<typeof import("./gui-tweens")>("side/api/tweens/gui-tweens").tweenGui(
      object,
      names,
      args,
    );
}

/** GuiObject's own tweens, which load the rest when first called. */
export const TWEEN_METHODS = {
  TweenPosition: tweening("Position"),
  TweenSize: tweening("Size"),
  TweenSizeAndPosition: tweening("Size", "Position"),
};
