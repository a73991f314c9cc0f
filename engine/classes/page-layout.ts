// UIPageLayout. Layout itself loads only when a script turns, reads or listens to its pages.
import { importModule } from "../host";
import type { Behaviour } from "../instances/behaviour";
import { signalOf } from "../instances/events";
import { handleOf } from "../instances/handle";
import { toFloat32 } from "../support/float32";
import { withViews } from "./views";

const SHORTEST_TURN = toFloat32(0.01);

const turns = () => importModule<typeof import("../layout/page-turns")>("layout/page-turns");

export const behaviours: Record<string, Behaviour> = {
  UIPageLayout: {
    created: (layout) => {
      for (const event of ["PageEnter", "PageLeave"]) {
        signalOf(layout, event).onConnect = () => turns().watchPages(layout);
      }
    },
    observed: (layout, property) => {
      if (property === undefined || property === "CurrentPage") turns().watchPages(layout);
    },
    properties: {
      ...withViews<number>("TweenTime", {}, (time) =>
        time > SHORTEST_TURN ? time : SHORTEST_TURN,
      ),
      CurrentPage: { get: (layout) => handleOf(turns().currentPage(layout)) },
    },
    methods: {
      JumpTo: (layout, page) => turns().jumpTo(layout, page),
      JumpToIndex: (layout, index) => turns().jumpToIndex(layout, index),
      Next: (layout) => {
        turns().turnBy(layout, 1);
      },
      Previous: (layout) => {
        turns().turnBy(layout, -1);
      },
    },
  },
};
