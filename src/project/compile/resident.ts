import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { hostArguments, type Outcome } from "./compiler";
import { END_OF_COMPILE } from "./host/request";
import type { Plan } from "./plan";

/** A compiler that stays running, and remembers what it has parsed and written. */
class Resident {
  hasExited = false;
  private readonly child: ChildProcessWithoutNullStreams;
  private finish: ((outcome: Outcome) => void) | undefined;
  private report = "";

  constructor(
    plan: Plan,
    readonly surroundings: string,
  ) {
    const child = (this.child = spawn(process.execPath, hostArguments(plan, true), {
      cwd: plan.folder,
      windowsHide: true,
    }));
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding("utf8").on("data", (text: string) => this.hear(text));
    // A write to a dead compiler fails, but `close` tells how it ended.
    child.stdin.on("error", () => {});
    child.on("error", (error) => (this.report += error.message));
    // A roblox-ts that is built otherwise compiles once, and exits.
    child.on("close", (code) => {
      this.hasExited = true;
      this.finish?.({ succeeded: code === 0, report: this.report });
    });
  }

  compile(): Promise<Outcome> {
    this.child.stdin.write("\n");
    return new Promise((resolve) => (this.finish = resolve));
  }

  stop(): void {
    this.child.kill();
  }

  private hear(text: string): void {
    this.report += text;
    const [report = "", code] = this.report.split(END_OF_COMPILE);
    if (!code) return;
    this.report = "";
    this.finish?.({ succeeded: code.startsWith("0"), report });
  }
}

/** The compilers of watch mode. One is replaced when its settings or packages change. */
export class ResidentCompilers {
  private readonly byConfig = new Map<string, Resident>();

  get isEmpty(): boolean {
    return this.byConfig.size === 0;
  }

  /** Whether this build has been run here, and so the next edit will compile quickly. */
  knows(plan: Plan, surroundings: string): boolean {
    return this.byConfig.get(plan.config.file)?.surroundings === surroundings;
  }

  run(plan: Plan, surroundings: string): Promise<Outcome> {
    let resident = this.byConfig.get(plan.config.file);
    if (!resident || resident.hasExited || !this.knows(plan, surroundings)) {
      resident?.stop();
      this.byConfig.set(plan.config.file, (resident = new Resident(plan, surroundings)));
    }
    return resident.compile();
  }

  stop(): void {
    for (const resident of this.byConfig.values()) resident.stop();
  }
}
