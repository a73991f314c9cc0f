import React, { createContext, useContext, useMemo } from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";

const DEFAULT_DISPLAY_ORDER = 1000;

export interface PortalTarget {
  /** Usually the PlayerGui. In a ScreenGui or a GuiObject, layers are frames that fill it. */
  container: Instance;
  /** The `DisplayOrder` of the lowest layer. */
  displayOrderBase: number;
}

export interface PortalProviderProps extends React.PropsWithChildren {
  container: Instance;
  displayOrderBase?: number;
}

export type PortalProps = Partial<PortalProviderProps>;

const PortalContext = createContext<PortalTarget | undefined>(undefined);

function missingProvider(name: string): never {
  error(`${name} needs a <PortalProvider container={playerGui}> above it`, 0);
}

/** Where layers are mounted. `name` is the component to name if there is no provider. */
export function usePortalContext(name = "usePortalContext"): PortalTarget {
  return useContext(PortalContext) ?? missingProvider(name);
}

/** Says where dialogs, menus and other layers are mounted. */
export function PortalProvider(props: PortalProviderProps): React.Element {
  const { container, displayOrderBase = DEFAULT_DISPLAY_ORDER } = props;
  if (!typeIs(container, "Instance")) {
    const got = typeOf(container);
    error(`PortalProvider: container must be an Instance such as the PlayerGui, got ${got}`, 0);
  }
  const target = useMemo(() => ({ container, displayOrderBase }), [container, displayOrderBase]);
  return <PortalContext.Provider value={target}>{props.children}</PortalContext.Provider>;
}

/** A portal whose errors go by `name`, such as `Dialog.Portal`. */
export function createPortalPart(name: string): (props: PortalProps) => React.Element {
  return (props) => {
    const outer = useContext(PortalContext);
    const container = props.container ?? outer?.container ?? missingProvider(name);
    const base = props.displayOrderBase ?? outer?.displayOrderBase;
    return (
      <PortalProvider container={container} displayOrderBase={base}>
        {createPortal(props.children, container)}
      </PortalProvider>
    );
  };
}

/** Mounts its children in the provider's container, or in its own. */
export const Portal: (props: PortalProps) => React.Element = createPortalPart("Portal");
