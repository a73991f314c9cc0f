import { catalogue } from "../../support/errors";
import { displayPath } from "../../support/paths";

const USUAL_PLACES = {
  shared: "game.ReplicatedStorage.Packages",
  server: "game.ServerScriptService.ServerPackages",
};

export const linkError = catalogue({
  "no-place": (manifest: string, from: string, to: string, realm: "shared" | "server") => ({
    message: `${displayPath(manifest)}: \`[place]\` does not say where the ${realm} packages are in the game\n${from} needs \`${to}\`, which is installed with them`,
    hint: `Under \`[place]\`, add a line such as \`${realm}-packages = "${USUAL_PLACES[realm]}"\``,
  }),
  "server-package-exposed": (manifest: string, from: string, name: string) => ({
    message: `${displayPath(manifest)}: \`${name}\` is server code, which players must not read\n${from} needs it, and \`[place]\` does not say where the server packages are in the game`,
    hint: `Under \`[place]\`, add \`server-packages = "${USUAL_PLACES.server}"\` and map that folder. If players may read it, add \`readable-by-players = ["${name}"]\` there instead`,
  }),
  "link-hidden": (file: string, alias: string) => ({
    message: `${displayPath(file)} has the name of the link to \`${alias}\`, so scripts could get it in place of the package`,
    hint: "Move or delete it, or give the dependency another alias",
  }),
  "index-is-link": (folder: string) => ({
    message: `${displayPath(folder)} is a link to another folder, whose files an install would replace`,
    hint: "Remove the link. To use a package from another folder, depend on it by `path`",
  }),
  "unusable-alias": (id: string, alias: string) => ({
    message: `\`${id}\` calls a dependency ${JSON.stringify(alias)}, which cannot be the name of a file`,
    hint: "Change the alias in that package's manifest, or use another version of it",
  }),
  "alias-clash": (id: string, alias: string, first: string, second: string) => ({
    message: `\`${id}\` calls both \`${first}\` and \`${second}\` \`${alias}\`, and their links belong in one folder`,
    hint: "Give one of them another alias. Capitals do not tell files apart on every disk",
  }),
  "link-in-the-way": (file: string) => ({
    message: `${displayPath(file)}: A link to a package belongs here, but no install wrote this file`,
    hint: "Move or delete it, or give the dependency another alias",
  }),
  "cannot-install": (folder: string, cause: string) => ({
    message: `${displayPath(folder)}: The packages could not be written\n${cause}`,
    hint: "Check that the folder can be written, that the disk has room and that no program holds its files, then install again",
  }),
  "install-busy": (folder: string, minutes: number) => ({
    message: `${displayPath(folder)}: Another install has been at work here for ${minutes} minutes`,
    hint: "Let it finish, or stop it, and try again",
  }),
});
