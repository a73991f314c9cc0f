/** A rectangle in the coordinates of `AbsolutePosition`, turned about its centre by `rotation`. */
export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
  rotation?: number;
}

/** For upright areas. It has no size if they do not meet. */
export function overlapOf(a: Area, b: Area): Area {
  const x = math.max(a.x, b.x);
  const y = math.max(a.y, b.y);
  return {
    x,
    y,
    width: math.max(0, math.min(a.x + a.width, b.x + b.width) - x),
    height: math.max(0, math.min(a.y + a.height, b.y + b.height) - y),
  };
}

/** A negative length reaches backwards from its start. */
function spans(length: number, offset: number): boolean {
  return offset >= math.min(0, length) && offset < math.max(0, length);
}

/** The top and left edges are inside and the others are not, so neighbours share no point. */
export function contains(area: Area, x: number, y: number): boolean {
  const { width, height, rotation = 0 } = area;
  if (rotation === 0) return spans(width, x - area.x) && spans(height, y - area.y);
  const right = x - area.x - width / 2;
  const down = y - area.y - height / 2;
  const cos = math.cos(math.rad(rotation));
  const sin = math.sin(math.rad(rotation));
  return (
    spans(width, right * cos + down * sin + width / 2) &&
    spans(height, down * cos - right * sin + height / 2)
  );
}
