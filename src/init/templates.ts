// What each template holds. Its sources are the files of `templates/NAME`.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import ownPackage from "../../package.json";
import { packageRoot, toPosix } from "../support/paths";

export const TEMPLATE_NAMES = ["game", "package", "ts"] as const;
export type TemplateName = (typeof TEMPLATE_NAMES)[number];

/** Contents, by their path in the project. */
export type Files = Record<string, string | Buffer>;

const templates = join(packageRoot, "templates");

/** The end of a new manifest's `[package]`, and the tables that suit the template's Rojo project. */
export const MANIFEST_LINES: Record<Exclude<TemplateName, "ts">, string> = {
  game: `private = true

[place]
shared-packages = "game.ReplicatedStorage.Packages"
server-packages = "game.ServerScriptService.ServerPackages"
`,
  package: `exclude = ["**/*.spec.luau", "**/*.story.luau", "coverage", "previews", "sourcemap.json"]
`,
};

/** These lie under other names than they get, since npm packs no `.gitignore`. */
export function commonFile(name: string): string {
  return readFileSync(join(templates, "common", name), "utf8");
}

/** What a game's own project ignores, so that players never get it. */
const FOR_TESTS = /\.(?:spec|story)\.|__snapshots__|@studless/;

/** The project that `studless test` picks: the game's own, with the specs and what they need. */
function testProject(template: TemplateName, shipped: string): string {
  const project = JSON.parse(shipped) as {
    globIgnorePaths?: string[];
    tree: { ReplicatedStorage: Record<string, object> };
  };
  const globs = project.globIgnorePaths?.filter((glob) => !FOR_TESTS.test(glob));
  project.globIgnorePaths = globs?.length ? globs : undefined;
  if (template === "game")
    project.tree.ReplicatedStorage.DevPackages = { $path: { optional: "DevPackages" } };
  return `${JSON.stringify(project, null, 2)}\n`;
}

/** luau-lsp learns the tree from Studless, so Rojo need not be installed. */
function editorSettings(template: TemplateName): string {
  const project = template === "game" ? "test.project.json" : "default.project.json";
  const settings = {
    "luau-lsp.sourcemap.rojoProjectFile": project,
    "luau-lsp.sourcemap.generatorCommand": `studless sourcemap ${project} -o sourcemap.json --watch`,
  };
  return `${JSON.stringify(settings, null, 2)}\n`;
}

/** A template's Rojo project and sources, which work only together. */
export function starterFiles(template: TemplateName, projectName: string): Record<string, string> {
  const root = join(templates, template);
  const files = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const starter: Record<string, string> = Object.fromEntries(
    files.map((file) => [
      toPosix(relative(root, file)),
      readFileSync(file, "utf8").replace("%NAME%", projectName),
    ]),
  );
  if (template !== "ts") starter[".vscode/settings.json"] = editorSettings(template);
  if (template === "package") return starter;
  return {
    ...starter,
    "test.project.json": testProject(template, starter["default.project.json"] ?? ""),
  };
}

/** A release's archive has this, as `github:OWNER/NAME`. A copy that was built elsewhere has none. */
export const OWN_REPOSITORY = (ownPackage as { repository?: string }).repository;

/** The workflow, with a step that runs `install` before the tests. */
export function workflow(install: string | undefined, repository = OWN_REPOSITORY): string {
  const action = repository && `${repository.replace("github:", "")}@v${ownPackage.version}`;
  const plain = commonFile("workflow.yml");
  const text = action ? plain.replace(/uses: actions\/setup-node[^]*/, `uses: ${action}\n`) : plain;
  // The tests are the last step.
  return install ? text.replace(/( *- ).*\n$/, `$1run: ${install}\n$&`) : text;
}
