export { useInstanceAttributes } from "./attributes";
export { createInterval, createTimeout } from "./timers";
