import { type Files, sandbox } from "../support/sandbox";
import { gameFiles } from "./games";

/** One of the planted games, or with `files` a variation of it. */
export function planted(name: string, files: Files = {}) {
  const project = sandbox({ ...gameFiles(name), ...files });
  const explore = async (...args: string[]) => {
    // A loaded machine must not look like an endless loop.
    const limit = args.includes("--timeout") ? [] : ["--timeout", "120"];
    const { code, stdout, stderr } = await project.run("explore", "--json", ...limit, ...args);
    if (stdout === "") throw new Error(stderr);
    return { code, stderr, ...JSON.parse(stdout) };
  };
  return { ...project, explore, mend: () => project.write(gameFiles(name, true)) };
}

export const FEW_RUNS = ["--seed", "1", "--runs", "8"];
