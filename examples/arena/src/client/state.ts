import { Depot, type Selector } from "@studless/depot";
import { NEW_PROFILE } from "../shared/profile";
import type { View } from "../shared/view";

export type ViewDepot = Depot<View, object>;

/** It has no actions: only the server changes it. */
export const createView = (initialState: View): ViewDepot =>
  new Depot({ initialState, mutator: {} });

export const profileOf = (view: View) => view.profile ?? NEW_PROFILE;

/** Calls `listener` now, and whenever the selection changes. Returns a function that stops it. */
export function watch<T>(view: ViewDepot, selector: Selector<View, T>, listener: (now: T) => void) {
  listener(selector(view.getState()));
  return view.subscribe(selector, listener);
}
