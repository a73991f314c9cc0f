// Loads what most specs use. Done before the snapshot, it costs each file nothing.
import { behaviourOf, type Class, findClass } from "../side/tree/class";
import { memberOf } from "../side/tree/members";

const CLASSES = [
  ...["Folder", "ModuleScript", "Script", "Frame", "TextLabel"],
  // Asking for a service that the place lacks makes all that it has.
  ...["DataModel", "Workspace", "Players", "Lighting", "ReplicatedFirst", "ReplicatedStorage"],
  ...["ServerScriptService", "ServerStorage", "StarterGui", "StarterPack", "StarterPlayer"],
  "SoundService",
];
const MEMBERS = ["Name", "Parent", "FindFirstChild", "WaitForChild", "GetChildren", "Destroy"];

for (const name of CLASSES) {
  const common = findClass(name)!;
  for (let owner: Class | undefined = common; owner; owner = owner.superclass) behaviourOf(owner);
  for (const member of MEMBERS) memberOf(common, member);
}
