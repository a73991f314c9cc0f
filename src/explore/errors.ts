import { catalogue } from "../support/errors";
import { displayPath } from "../support/paths";

export const exploreError = catalogue({
  "bad-checks": (file: string, cause: string) => ({
    message: `The checks in ${displayPath(file)} cannot be used\n${cause}`,
    hint: "Return a table with the functions `always` and `finally`, or with either",
  }),
  "bad-replay": (file: string, cause: string) => ({
    message: `${displayPath(file)} is not a finding that can be replayed\n${cause}`,
    hint: "Name a file that `studless explore` saved, such as one in .studless/findings",
  }),
  "newer-replay": (file: string, version: unknown) => ({
    message: `${displayPath(file)} is a finding of version ${String(version)}, which this Studless cannot read`,
    hint: "Update Studless",
  }),
});
