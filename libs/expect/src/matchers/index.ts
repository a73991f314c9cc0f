// Each matcher registers with `extendMethods`, and declares itself by augmenting the entry module:
// `declare module "../index"`. It takes only types from there, since the entry module loads it.
import "./arrays";
import "./collections";
import "./enums";
import "./equality";
import "./errors";
import "./numbers";
import "./presence";
import "./strings";
import "./types";
import "./async/calls";
import "./async/promises";
import "./roblox/instances";
