import React from "@rbxts/react";

export interface Rows {
  autoResize: boolean;
  minRows: number;
  maxRows?: number;
}

/** The default font is drawn half as large again as its `TextSize`. */
const glyphHeightOf = (box: TextBox) => box.TextSize * (box.Font === Enum.Font.Legacy ? 1.5 : 1);

function heightOf(box: TextBox, rows: number): number {
  const padding = box.FindFirstChildOfClass("UIPadding");
  const inset = padding ? padding.PaddingTop.Offset + padding.PaddingBottom.Offset : 0;
  return math.ceil(glyphHeightOf(box) * (1 + (rows - 1) * box.LineHeight)) + inset;
}

/**
 * Makes `minRows` the box's own height, from which `AutomaticSize` grows it. Returns the height of
 * `maxRows`. It reads the box after each render, since its styling may come from anywhere.
 */
export function useRowLimits(
  box: TextBox | undefined,
  { autoResize, minRows, maxRows }: Rows,
  lineHeight: number | undefined,
): number | undefined {
  const [maxHeight, setMaxHeight] = React.useState<number>();
  React.useLayoutEffect(() => {
    if (!box) return;
    if (lineHeight !== undefined)
      box.LineHeight = math.clamp(lineHeight / glyphHeightOf(box), 1, 3);
    if (autoResize) box.Size = new UDim2(box.Size.X, new UDim(0, heightOf(box, minRows)));
    const isLimited = autoResize && maxRows !== undefined;
    const limit = isLimited ? heightOf(box, math.max(minRows, maxRows)) : undefined;
    if (limit !== maxHeight) setMaxHeight(limit);
  });
  return maxHeight;
}
