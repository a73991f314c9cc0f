// Most tests start the built command, which must be that of the sources as they are now.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { isCurrent } from "../../scripts/build/freshness";
import { WHOLE_BUILD } from "../../scripts/build/sources";
import { dependencyFolder, packageRoot } from "../../src/support/paths";

function buildIfStale() {
  if (isCurrent(WHOLE_BUILD)) return;
  const tsx = join(dependencyFolder("tsx"), "dist", "cli.mjs");
  execFileSync(process.execPath, [tsx, "scripts/build.ts"], { cwd: packageRoot, stdio: "inherit" });
}

export default function setup(project: TestProject) {
  buildIfStale();
  project.onTestsRerun(buildIfStale);
}
