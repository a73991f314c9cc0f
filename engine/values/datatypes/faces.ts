import { flagSetLibrary } from "./flag-set";

export const library = flagSetLibrary(
  "Faces",
  ["Right", "Top", "Back", "Left", "Bottom", "Front"],
  (item) => (item.EnumType === Enum.NormalId ? item.Name : undefined),
);
