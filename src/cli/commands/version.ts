import type { ManifestText } from "../../packages/manifest/edit";
import { manifestError } from "../../packages/manifest/errors";
import { type Raise, STEPS, withVersions } from "../../packages/manifest/raise";
import { nearestManifest, openPackageProject } from "../../packages/project";
import { isVersion } from "../../packages/versions";
import { stdout } from "../../support/output";
import { defineCommand } from "../command";
import { usageError } from "../errors";
import { runInstall } from "../install-flow";
import { RESOLVE_FLAGS } from "../package-flags";

export const command = defineCommand({
  operands: "major|minor|patch|VERSION",
  arity: [1, 1],
  flags: { workspace: { help: "Change the version of every member" }, ...RESOLVE_FLAGS },
  examples: ["studless version minor", "studless version 2.0.0-rc.1 --workspace"],

  async run([operand = ""], { "project-path": path = ".", offline, workspace }) {
    const wanted = operand.replace(/^v(?=\d)/, "");
    if (!isVersion(wanted) && !STEPS.some((step) => step === wanted)) {
      const expected = "major, minor, patch or a whole version, such as 1.2.0";
      throw usageError("bad-flag-value", "VERSION", operand, expected);
    }
    let raises: Raise[] = [];
    const edit = (): ManifestText[] => {
      const project = openPackageProject(path);
      const members = workspace ? project.members : project.current && [project.current];
      if (!members) throw manifestError("no-package", nearestManifest(path));
      const result = withVersions(project, members, wanted);
      raises = result.raises;
      return result.edits;
    };
    await runInstall(path, { edit, offline, leavesEdits: true });
    stdout.write(raises.map(({ name, from, to }) => `${name} ${from} -> ${to}\n`).join(""));
    return 0;
  },
});
