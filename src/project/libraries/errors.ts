import { catalogue } from "../../support/errors";
import { displayPath } from "../../support/paths";
import { closest } from "../../support/suggest";

const withoutScope = (name: string): string => name.slice(name.indexOf("/") + 1);

export const libraryError = catalogue({
  "no-such-library": (name: string, known: string[]) => {
    const isOurs = name.startsWith("@studless/");
    const meant = closest(withoutScope(name), known.map(withoutScope));
    return {
      message: `\`${name}\` is not one of Studless's libraries`,
      hint: !isOurs
        ? "Install other npm packages with npm. A Wally package has no `@` before its scope"
        : meant
          ? `Did you mean \`@studless/${meant}\`?`
          : `They are ${known.join(", ")}`,
    };
  },
  "other-library-version": (name: string, wanted: string, carried: string) => ({
    message: `This Studless carries \`${name}\` ${carried}, not ${wanted}`,
    hint: "Leave the version out",
  }),
  "not-roblox-ts": (folder: string) => ({
    message: `There is no roblox-ts project at \`${displayPath(folder)}\`\nOne has a package.json, and a tsconfig.json that lists \`node_modules/@rbxts\` in its \`typeRoots\``,
    hint: "Run this in the project's folder. A Luau project needs a wally.toml, which `studless init` writes",
  }),
  "not-for-luau": (name: string, served: string[]) => ({
    message: `\`@studless/${name}\` is not a package for plain Luau`,
    hint: ["jest", "harness"].includes(name)
      ? `It is built in: write \`require("@studless/${name}")\` in a spec`
      : `It needs roblox-ts. Luau has ${served.join(", ")}`,
  }),
  "no-client": (client: string, manifest: string) => ({
    message: `${displayPath(manifest)}: This project uses ${client}, which was not found`,
    hint: `Install ${client}, and try again`,
  }),
  "client-failed": (command: string) => ({
    message: `\`${command}\` failed, so the library was not set up`,
    hint: "Mend what it reports above, and try again",
  }),
});
