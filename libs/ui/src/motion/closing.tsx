import React from "@rbxts/react";

/** True inside a layer that is closing. A portal's instances inherit no `Interactable` from it. */
export const ClosingContext: React.Context<boolean> = React.createContext(false);

/** Keeps input from the layers that were opened from this one, while this one closes. */
export function ClosesWith(props: React.PropsWithChildren<{ open: boolean }>): React.Element {
  const isClosing = React.useContext(ClosingContext) || !props.open;
  return <ClosingContext.Provider value={isClosing}>{props.children}</ClosingContext.Provider>;
}
