import { catalogue } from "../support/errors";
import { displayPath } from "../support/paths";

export const testError = catalogue({
  "no-specs": (where: string, seen: string[], hint: string | undefined) => ({
    message: [`No specs were found in ${displayPath(where)}`, ...seen].join("\n"),
    hint:
      hint ?? "A spec is a module named like `Shop.spec.luau`. Write one where the project maps it",
  }),
  "specs-not-loaded": (files: string[]) => ({
    message: [
      "The script never loaded these specs, which name neither Jest nor TestEZ:",
      ...files,
    ].join("\n"),
    hint: "Have it run them, or list them under `ignore` in studless.toml",
  }),
  "unmapped-spec": (file: string, project: string, faults: string[]) => ({
    message: [
      `${displayPath(file)}: This spec cannot run, as ${displayPath(project)} does not reach it`,
      ...new Set(faults),
    ].join("\n"),
    hint: "Give its folder a `$path`, or list it under `ignore` in studless.toml",
  }),
  "other-runtime": (file: string) => ({
    message: `${displayPath(file)}: This is left out, as it needs a runtime other than Roblox`,
    hint: "To hear no more of it, list it under `ignore` in studless.toml",
  }),
  "runner-stopped": (file: string, cause: string) => ({
    message: `${displayPath(file)}: This stops before it starts its framework, so only what it has put into \`_G\` by then applies${cause}`,
    hint: "If the specs need more, put that in a script of its own, and name it as `setup` in studless.toml",
  }),
  "left-focused": (name: string) => ({
    message: `\`only\` or \`FOCUS\` was left on ${name}, which keeps the other tests from running`,
    hint: "Remove it, or pass `--allowOnly`",
  }),
  "no-test-ran": (skipped: number, isFiltered: boolean) => ({
    message: `No test ran: ${skipped === 0 ? "the specs declare none" : `all ${skipped} ${isFiltered ? "are skipped or do not match the filter" : "are skipped"}`}`,
    hint: "If that is as it should be, pass `--passWithNoTests`",
  }),
  "changes-unknown": (cause: string) => ({
    message: `git cannot say what has changed\n${cause}`,
    hint: "`--changed` needs a git repository with a commit, and takes a branch or commit of it",
  }),
  "bad-option": (file: string, option: string, expected: string) => ({
    message: `${displayPath(file)}: The option \`${option}\` has the wrong kind of value`,
    hint: `It takes ${expected}`,
  }),
  "unknown-reporter": (name: string, known: string[]) => ({
    message: `There is no reporter \`${name}\``,
    hint: `There are: ${known.join(", ")}`,
  }),
  "no-matching-specs": (filters: string[], where: string, specs: number) => ({
    message: `None of the ${specs} specs of ${displayPath(where)} matches ${filters.map((filter) => `\`${filter}\``).join(" or ")}`,
    hint: "A filter is part of a spec's path. To filter by a test's name, use `-t`",
  }),
});
