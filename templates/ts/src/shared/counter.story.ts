import { mountCounter } from "./counter";

export = (target: Instance) => {
  const button = mountCounter(target);
  return () => button.Destroy();
};
