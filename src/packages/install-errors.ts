import { catalogue } from "../support/errors";
import { displayPath } from "../support/paths";
import { closest } from "../support/suggest";

export const installError = catalogue({
  "no-lockfile": (file: string) => ({
    message: `${displayPath(file)} does not exist, and --locked needs it`,
    hint: "Run `studless install`, and commit the lockfile",
  }),
  "changed-meanwhile": (folder: string) => ({
    message: `The manifest or lockfile in ${displayPath(folder)} kept changing during the install, so nothing was written`,
    hint: "Let whatever is writing it finish, and try again",
  }),
  "stale-lockfile": (file: string, causes: string[]) => ({
    message: [`${displayPath(file)} does not match the manifest`, ...causes].join("\n"),
    hint: "Run `studless install`, and commit the lockfile",
  }),
  "not-in-graph": (query: string, names: string[]) => {
    const meant = closest(query, names);
    return {
      message: `The project does not depend on \`${query}\``,
      hint: meant ? `Did you mean \`${meant}\`?` : "`studless tree` lists what it depends on",
    };
  },
});
