// The Wally packages. They are Luau, so each is required from the place and given its typings.
import type * as BackoffTypes from "../../modules/backoff";
import type * as FormatTypes from "../../modules/format";

const folder = game.GetService("ReplicatedStorage").WaitForChild("Packages");
const load = (name: string) => require(folder.WaitForChild(name) as ModuleScript);

export const Backoff = load("Backoff") as typeof BackoffTypes;
export const Format = load("Format") as typeof FormatTypes;
