import { mount } from "@studless/harness";
import { createRoot } from "@studless/signals";
import { InstanceContext } from "@studless/solid";

/** Shows JSX in a new ScreenGui, until the harness cleans up. */
export function render(view: () => unknown) {
  return mount((screen) =>
    createRoot((dispose) => {
      InstanceContext.populate(screen);
      view();
      return dispose;
    }),
  );
}

export const label = (parent: Instance, name: string) =>
  parent.FindFirstChild(name, true) as TextLabel;

export const namesIn = (parent: Instance) =>
  parent
    .GetChildren()
    .map((child) => child.Name)
    .sort();
