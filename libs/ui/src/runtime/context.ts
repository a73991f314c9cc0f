import React from "@rbxts/react";

/**
 * A provider and a hook that throws outside it. `owner` is the component that provides, such as
 * "Dialog.Root"; the hook takes the name of the part that asks. The third result may find nothing.
 */
export function createStrictContext<T>(
  owner: string,
): readonly [React.Provider<T | undefined>, (part?: string) => T, () => T | undefined] {
  const context = React.createContext<T | undefined>(undefined);
  context.displayName = owner;
  const useOptional = () => React.useContext(context);
  const useStrict = (part = "This component") => {
    const value = useOptional();
    if (value === undefined) error(`${part} must be used inside <${owner}>`, 0);
    return value;
  };
  return [context.Provider, useStrict, useOptional];
}
