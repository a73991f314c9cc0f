/** `callback` with its first argument given. */
export const withInstance: (callback: Callback, instance: Instance) => Callback;

export const callWithInstance: (callback: Callback, instance: Instance, args: object) => void;
