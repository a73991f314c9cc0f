// UIPageLayout. Layout itself loads only when a script turns, reads or listens to its pages.
import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { signalOf } from "../../tree/events";
import { handleOf } from "../../tree/handle";

const turns = () => importModule<typeof import("./page-turns")>("side/api/classes/page-turns");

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
