import { catalogue } from "../../support/errors";
import { displayPath } from "../../support/paths";
import { quoted } from "../format-errors";

export const patchError = catalogue({
  "bad-patch": (file: string, cause: string) => ({
    message: `${displayPath(file)}: This is not a patch\n${cause}`,
    hint: "Restore it from version control, or delete it and run `studless patch` again",
  }),
  "patch-does-not-fit": (file: string, id: string, path: string) => ({
    message: `${displayPath(file)} does not fit ${quoted(path)} of \`${id}\``,
    hint: "If this version has the change, delete the patch. Otherwise move it away, install, make the edit again and run `studless patch`",
  }),
  "not-patchable": (file: string) => ({
    message: `${displayPath(file)} is not UTF-8 text, so a patch cannot hold its change`,
    hint: "Undo that edit, or copy the package and name the copy under [overrides]",
  }),
  "patch-of-folder": (id: string, folder: string) => ({
    message: `\`${id}\` is copied from a folder, so it needs no patch`,
    hint: `Make the edit in ${displayPath(folder)}`,
  }),
  "patch-which": (ids: string[]) => ({
    message: `That names several packages\n${ids.join("\n")}`,
    hint: "Give one of them in full",
  }),
  "patch-not-installed": (id: string) => ({
    message: `\`${id}\` is not installed as the project now has it`,
    hint: "Run `studless install`, then make the edits",
  }),
  "patch-copies-differ": (id: string, folders: string[]) => ({
    message: `The copies of \`${id}\` have different edits\n${folders.map((each) => displayPath(each)).join("\n")}`,
    hint: "Make them alike, or delete all but one",
  }),
  "nothing-to-patch": (id: string, folder: string) => ({
    message: `\`${id}\` has no edits`,
    hint: `Edit its files in ${displayPath(folder)}, then run this again`,
  }),
});
