/** How much the UIScales on and above an object enlarge it: screen pixels to one of its own. */
export function scaleOf(object: Instance | undefined): number {
  let scale = 1;
  for (let at = object; at; at = at.Parent) {
    scale *= at.FindFirstChildOfClass("UIScale")?.Scale ?? 1;
    if (at.IsA("LayerCollector")) break;
  }
  return math.max(scale, 1e-3);
}
