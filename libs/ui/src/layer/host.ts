import type { PresenceMotionConfig } from "../motion";

/** A CanvasGroup costs a texture, so content is one only if its transition fades it as a whole. */
export function hostFor(transition: PresenceMotionConfig | undefined): "frame" | "canvasgroup" {
  const fade =
    transition?.initial?.GroupTransparency ??
    transition?.reveal?.values.GroupTransparency ??
    transition?.exit?.values.GroupTransparency;
  return fade === undefined ? "frame" : "canvasgroup";
}
