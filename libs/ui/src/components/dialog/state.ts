import React from "@rbxts/react";
import { defineDisclosure, type Disclosure, type DisclosureState } from "../../layer/disclosure";

export const dialog: Disclosure = defineDisclosure("Dialog", true);

/** The state of the dialog in whose `Dialog.Content` a part is. */
export const ContentOwner: React.Context<DisclosureState | undefined> = React.createContext<
  DisclosureState | undefined
>(undefined);
