import type { Dependency } from "../packages/model";
import { openPackageProject } from "../packages/project";
import { type Unreadiness, unreadiness } from "../packages/readiness";
import { StudlessError } from "../support/errors";
import { printWarning } from "./print";

function isBuiltIn(dependency: Dependency): boolean {
  return dependency.kind === "registry" && /\/(testez|jest|jest-globals)$/.test(dependency.name);
}

/** Installs the packages of the project in `folder`, unless they are as it declares them. */
export async function installMissing(folder: string, isCi: boolean): Promise<void> {
  let why: Unreadiness | undefined;
  try {
    why = unreadiness(openPackageProject(folder), isCi);
    if (!why) return;
    const { runInstall } = await import("./install-flow");
    const locked = isCi && why.hasLockfile;
    await runInstall(folder, { locked, leavesEdits: true, isQuietIfCurrent: true });
  } catch (error) {
    if (!(error instanceof StudlessError) || error.code === "stale-lockfile") throw error;
    if (why?.lacking?.length && why.lacking.every(isBuiltIn)) {
      return printWarning({
        message: error.message,
        hint: "Only test frameworks are missing, so the built-in ones stand in",
      });
    }
    const hint = [error.hint, "To run with the packages as they are, pass --no-install"]
      .filter(Boolean)
      .join(". ");
    throw new StudlessError(error.code, { message: error.message, hint });
  }
}
