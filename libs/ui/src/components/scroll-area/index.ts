import { ScrollAreaCorner, ScrollAreaScrollbar } from "./bar";
import { ScrollAreaRoot } from "./root";
import { ScrollAreaThumb } from "./thumb";
import { ScrollAreaViewport } from "./viewport";

export type { ScrollAreaCornerProps, ScrollAreaScrollbarProps } from "./bar";
export type { ScrollAreaOrientation } from "./canvas";
export type { ScrollAreaProps, ScrollAreaType } from "./root";
export type { ScrollAreaThumbProps } from "./thumb";
export type { ScrollAreaViewportProps } from "./viewport";

export const ScrollArea: {
  Root: typeof ScrollAreaRoot;
  Viewport: typeof ScrollAreaViewport;
  Scrollbar: typeof ScrollAreaScrollbar;
  Thumb: typeof ScrollAreaThumb;
  Corner: typeof ScrollAreaCorner;
} = {
  Root: ScrollAreaRoot,
  Viewport: ScrollAreaViewport,
  Scrollbar: ScrollAreaScrollbar,
  Thumb: ScrollAreaThumb,
  Corner: ScrollAreaCorner,
};
