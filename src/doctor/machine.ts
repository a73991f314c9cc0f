// What Studless needs of the machine, whatever the project.
import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { engines } from "../../package.json";
import { messageOf, StudlessError } from "../support/errors";
import { hasNativeBinary, HOW_TO_GET_NATIVE, nativeProblem } from "../support/native-binary";
import { selectVm } from "../vm/select";
import type { Vm, VmKind } from "../vm/vm";
import { runSnippet } from "../world/snippet";
import { Section } from "./findings";

const PROBE = 'local part = Instance.new("Part") part.Parent = workspace print(part:GetFullName())';
const PROBE_OUTPUT = "Workspace.Part";

export function checkNode(version = process.versions.node): Section {
  const section = new Section("Node");
  const oldest = engines.node.replace(">=", "");
  if (version.localeCompare(oldest, "en", { numeric: true }) < 0) {
    section.fault({
      message: `Node ${version} is too old`,
      hint: `Install Node ${oldest} or later`,
    });
  }
  section.pass(version);
  return section;
}

/** Runs a script on the engine, and says why if that did not work. */
async function probe(vm: Vm): Promise<string | undefined> {
  const { printed, failure } = await runSnippet(vm, PROBE);
  return failure ?? (printed.includes(PROBE_OUTPUT) ? undefined : "It gave no answer");
}

/** Gives the VM too, if it works. */
export async function checkVm(wanted: VmKind | undefined): Promise<[Section, Vm | undefined]> {
  const section = new Section("VM");
  const kind = wanted ?? (hasNativeBinary() ? "native" : "wasm");
  let cause: string | undefined;
  try {
    const vm = await selectVm(kind, () => undefined);
    cause = await probe(vm);
    if (cause === undefined) {
      if (wanted === undefined && kind === "wasm") {
        const message = `The wasm VM runs scripts, but the faster native VM ${nativeProblem()}`;
        section.warn({ message, hint: HOW_TO_GET_NATIVE });
      }
      section.pass(`The ${kind} VM runs scripts`);
      return [section, vm];
    }
  } catch (error) {
    if (error instanceof StudlessError) section.fault(error);
    else cause = messageOf(error);
  }
  if (cause !== undefined) {
    section.fault({
      message: `The ${kind} VM does not start\n${cause}`,
      hint: `Install Studless again${kind === "native" ? ". Until then, pass `--vm wasm`" : ""}`,
    });
  }
  return [section, undefined];
}

export function checkGit(isNeeded: boolean): Section {
  const section = new Section("git");
  // Windows looks for a program in the working folder first, so that is not the user's project.
  const { status, stdout } = spawnSync("git", ["--version"], { cwd: tmpdir(), encoding: "utf8" });
  if (status === 0) section.pass(stdout.trim().replace(/^git version /, ""));
  else {
    section[isNeeded ? "fault" : "warn"]({
      message: "Cannot run git, which reads Wally's registries and git dependencies",
      hint: "Install git, and see that it is on your PATH",
    });
  }
  return section;
}
