import { catalogue } from "../../support/errors";
import { displayPath } from "../../support/paths";
import { listPaths, quoted } from "../format-errors";

const RAISE_VERSION = "Raise the version, as with `studless version patch`, and publish again";

export const publishError = catalogue({
  "bad-pattern": (folder: string, key: string, pattern: string) => ({
    message: `${displayPath(`${folder}/wally.toml`)}: \`${pattern}\` in \`${key}\` is not a glob`,
    hint: "Close each `[` and `{`, or write a plain one as `[[]` or `[{]`",
  }),
  "bad-project-file": (file: string, line: number, cause: string) => ({
    message: `${displayPath(file)}:${line}: This is not a Rojo project (${cause})`,
    hint: "Mend the file, or add it to `exclude` in wally.toml",
  }),
  "unpackable-file": (file: string) => ({
    message: `${displayPath(file)} is a broken link or a special file, so it cannot be packaged`,
    hint: "Remove it, or add it to `exclude` in wally.toml",
  }),
  "unportable-name": (id: string, problem: string) => ({
    message: `\`${id}\` could not be installed everywhere\n${problem}`,
    hint: "Rename it, or add it to `exclude` in wally.toml",
  }),
  "package-too-large": (id: string, excess: string) => ({
    message: `\`${id}\` is too large: ${excess}`,
    hint: "Leave out what users do not need, with `files` or `exclude` in wally.toml",
  }),
  "unpublishable-dependency": (file: string, alias: string, kind: string) => ({
    message: `${displayPath(file)}: \`${alias}\` is a ${kind} dependency, which no registry can serve`,
    hint: 'Add `version = "scope/name@1.0.0"` to it, to be published in its place',
  }),
  "private-dependency": (file: string, alias: string, name: string) => ({
    message: `${displayPath(file)}: \`${alias}\` is \`${name}\`, which is private and so never published`,
    hint: `Remove \`private\` from \`${name}\`, or make it a dev dependency`,
  }),
  "manifest-left-out": (id: string) => ({
    message: `\`exclude\` or .gitignore leaves wally.toml out of \`${id}\`, and a registry needs it`,
    hint: 'Add "wally.toml" to `include`, or list what to publish in `files`',
  }),
  "no-package-here": (folder: string) => ({
    message: `${displayPath(folder)} is a workspace with no package of its own`,
    hint: "Name a member's folder with `--project-path`",
  }),
  "private-package": (id: string) => ({
    message: `\`${id}\` is private, so it cannot be published`,
    hint: "Remove `private = true` from wally.toml",
  }),
  "doubtful-privacy": (key: string) => ({
    message: `${quoted(key)} has no effect here, but looks meant to keep the package from being published`,
    hint: "Write `private = true` under [package], or remove that line to publish",
  }),
  "no-script": (id: string) => ({
    message: `\`${id}\` holds no script`,
    hint: "See what goes out with `studless package --list`. In `include`, a folder's files need an entry such as `src/**`",
  }),
  "path-left-out": (id: string, path: string) => ({
    message: `The Rojo project of \`${id}\` maps ${quoted(path)}, which is not in the package`,
    hint: "Name it in `files` or `include` in wally.toml, or take it out of default.project.json",
  }),
  "place-as-package": (id: string, file: string) => ({
    message: `${displayPath(file)} describes a place, so \`${id}\` could not be required`,
    hint: 'Move the place to another project file, and give this one a tree such as { "$path": "src" }',
  }),
  "script-does-not-parse": (problems: string[]) => ({
    message: `The package has scripts that do not parse\n${listPaths(problems)}`,
    hint: "Mend them, or add them to `exclude` in wally.toml",
  }),
  "secret-in-script": (id: string, path: string, key: string) => ({
    message: `${quoted(path)} looks as if it holds a secret, and \`${id}\` may not work without that script`,
    hint: `Take the secret out. If it is none, name the script in \`${key}\` in wally.toml`,
  }),
  "uncommitted-changes": (id: string, paths: string[]) => ({
    message: `\`${id}\` has changes that are not committed\n${listPaths(paths)}`,
    hint: "Commit them, or pass `--allow-dirty`",
  }),
  "version-taken": (id: string) => ({
    message: `\`${id}\` is already published`,
    hint: RAISE_VERSION,
  }),
  "publish-cycle": (names: string[]) => ({
    message: `These members need each other, so none can be published first\n${names.join(" -> ")}`,
    hint: "Break the cycle, or publish each from its own folder",
  }),
  "token-for-many": (apis: string[]) => ({
    message: `One token was given, but the members go to several registries\n${apis.join("\n")}`,
    hint: "Save a token for each with `studless login`, or publish each member from its own folder",
  }),
  "login-needed": (api: string) => ({
    message: `Publishing to ${api} needs a token`,
    hint: "Run `studless login`, set STUDLESS_TOKEN, or pass `--token`",
  }),
  "registry-refused": (action: string, status: number, answer: string) => ({
    message: `The registry refused to ${action}\n${answer}`,
    hint:
      status === 409
        ? RAISE_VERSION
        : status === 401 || status === 403
          ? "Run `studless login` with an account or token that may do this"
          : "If its answer does not help, try again later or ask whoever runs it",
  }),
  "not-studless": (api: string) => ({
    message: `The registry at ${api} is not a Studless registry, and has no such command`,
    hint: "Ask whoever runs it to make the change in its index",
  }),
  "bad-answer": (url: string) => ({
    message: `${url} sent an answer that Studless does not understand`,
    hint: "Try again later, and check whether a proxy stands in between",
  }),
  "bad-api-url": () => ({
    message: "`--api` must be an http or https URL, without a user name or password",
    hint: "Give the `api` of the registry's config.json",
  }),
  "login-failed": (cause: string) => ({
    message: `GitHub did not log you in: ${cause}`,
    hint: "Run `studless login` again, or pass `--token`",
  }),
});
