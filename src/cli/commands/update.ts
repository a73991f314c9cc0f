import type { ManifestText } from "../../packages/manifest/edit";
import { withLatest } from "../../packages/manifest/raise";
import type { RegistryDependency } from "../../packages/model";
import { openPackageProject } from "../../packages/project";
import { parseRegistryDependency } from "../../packages/requirements";
import { defineCommand } from "../command";
import { usageError } from "../errors";
import { withSources } from "../inspect-flow";
import { runInstall } from "../install-flow";
import { RESOLVE_FLAGS } from "../package-flags";

export const command = defineCommand({
  operands: "[SCOPE/NAME[@VERSIONS]...]",
  arity: [0, Infinity],
  flags: {
    latest: { help: "Go past what the manifest allows, and change it to fit" },
    ...RESOLVE_FLAGS,
  },
  examples: ["studless update", "studless update evaera/promise --latest"],
  async run(names, { "project-path": path = ".", offline, latest }) {
    const ranged = names.find((name) => name.includes("@"));
    if (latest && ranged)
      throw usageError("bad-flag-value", "--latest", ranged, "names without versions");
    const chosen = names.map((name) =>
      name.includes("@") ? parseRegistryDependency(name) : { name },
    );
    const isChosen = ({ name }: RegistryDependency): boolean =>
      names.length === 0 || names.includes(name);
    const edit = (): Promise<ManifestText[]> => {
      const project = openPackageProject(path);
      return withSources(project.registry, offline, (sources) =>
        withLatest(project, isChosen, sources),
      );
    };
    const update = names.length > 0 ? chosen : "all";
    await runInstall(path, { offline, update, edit: latest ? edit : undefined });
    return 0;
  },
});
