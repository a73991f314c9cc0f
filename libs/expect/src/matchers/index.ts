// Each matcher registers with `extendMethods`, and declares itself by augmenting the entry module:
// `declare module "../index"`. It takes only types from there, since the entry module loads it.
export {};
import "./async/calls";
import "./async/promises";
import "./roblox/instances";
