import { ResidentCompilers } from "../../project/compile/resident";
import { forgetAliases } from "../../project/luaurc";
import { FolderWatcher, type OnFolder } from "../../project/watch";
import type { Workspace } from "../../project/workspace";
import { type ErrorText, messageOf } from "../../support/errors";
import type { Output } from "../../support/output";
import type { Vm } from "../../vm/vm";
import { forgetTypeScriptSources } from "../../world/typescript-sources";
import type { World } from "../../world/world";
import type { RunResult } from "../results";
import { type Choose, History, Round } from "./history";
import { type Filter, listenForKeys, type Request } from "./keys";
import { ReadAhead } from "./read-ahead";
import { StandbyVm } from "./standby";
import { statusText } from "./status";

/** What reading the project in watch mode is told. */
export interface Preparing {
  residents: ResidentCompilers;
  /** Hears of each folder that the project is read from, before it is read. */
  onFolder: OnFolder;
  onWarning: (warning: ErrorText) => void;
}

/** What one run in watch mode is told. */
export interface Watching {
  updatesSnapshots: boolean;
  filter: Filter;
  vm: Vm;
  openWorkspace: () => Promise<Workspace>;
  onWarning: Preparing["onWarning"];
  begin: (world: World) => Round;
}

export interface WatchOptions {
  /** Whether a change that reaches one spec reruns them all. */
  rerunsAll: boolean;
  vm: Vm;
  out: Output;
  open(preparing: Preparing): Promise<Workspace>;
  run(watching: Watching): Promise<RunResult>;
  printWarning(warning: ErrorText): void;
  printFailure(error: unknown): void;
}

class WatchMode {
  private readonly history = new History();
  private readonly watcher = new FolderWatcher(() => this.ask("change"));
  private readonly residents = new ResidentCompilers();
  private readonly vm: StandbyVm;
  private ahead: ReadAhead | undefined;
  private filter: Filter = {};
  private request: Request | "change" | undefined = "all";
  private wake = (): void => undefined;
  private lastChosen: string[] = [];
  private warnings = new Set<string>();
  private failure: string | undefined;
  private shownStatus = "";
  private hasKeys = false;

  constructor(private readonly options: WatchOptions) {
    this.vm = new StandbyVm(options.vm);
  }

  async run(): Promise<number> {
    const stopListening = listenForKeys(
      (request) => this.ask(request),
      (filter) => {
        this.filter = { ...this.filter, ...filter };
        this.ask("all");
      },
    );
    this.hasKeys = stopListening !== undefined;
    try {
      for (;;) {
        if (!this.request) await new Promise<void>((resolve) => (this.wake = resolve));
        if (this.request === "change") await this.watcher.settled();
        const { request = "change" } = this;
        if (request === "quit") return Number(this.isFailing);
        this.request = undefined;
        await this.watcher.following((onFolder) => this.round(request, onFolder));
        await this.prepareNextRound();
      }
    } finally {
      stopListening?.();
      this.watcher.close();
      this.residents.stop();
      this.vm.stop();
    }
  }

  private get isFailing(): boolean {
    return this.failure !== undefined || this.history.failing.length > 0;
  }

  /** Every round also runs what has changed, so a key may take a change's place. */
  private ask(request: Request | "change"): void {
    if (this.request !== "quit" && (request !== "change" || !this.request)) this.request = request;
    this.wake();
  }

  private chooser(request: Request | "change"): Choose {
    return (specs, reached) => {
      const isForAll = request === "all" || (this.options.rerunsAll && reached.length > 0);
      const byKey = request === "again" ? this.lastChosen : this.history.failing;
      const wanted = new Set([
        ...reached.map(({ file }) => file),
        ...(request === "change" ? [] : byKey),
      ]);
      const chosen = specs.filter(({ file }) => isForAll || wanted.has(file));
      if (chosen.length > 0) this.lastChosen = chosen.map(({ file }) => file);
      return chosen;
    };
  }

  private async prepareNextRound(): Promise<void> {
    const { options, residents } = this;
    this.ahead = undefined;
    this.vm.prepare();
    // In a compiled project, an edit is one to the compiler's sources.
    if (this.request || this.failure !== undefined || !residents.isEmpty) return;
    this.ahead = await ReadAhead.of((onFolder) =>
      options.open({ onFolder, residents, onWarning: () => {} }),
    );
  }

  private async open(request: Request | "change", preparing: Preparing): Promise<Workspace> {
    const [ahead, edited] = [this.ahead, this.watcher.takeEdits()];
    if (request !== "change" || !ahead?.holdsAfter(edited)) return this.options.open(preparing);
    ahead.folders.forEach(preparing.onFolder);
    ahead.workspace.warnings.forEach(preparing.onWarning);
    return ahead.workspace;
  }

  private async round(request: Request | "change", onFolder: OnFolder): Promise<void> {
    const { history, options, filter, vm, residents } = this;
    forgetAliases();
    forgetTypeScriptSources();
    if (request !== "change") this.shownStatus = "";

    const earlierWarnings = this.warnings;
    this.warnings = new Set();
    const onWarning = (warning: ErrorText): void => {
      if (!earlierWarnings.has(warning.message)) options.printWarning(warning);
      this.warnings.add(warning.message);
    };
    let round: Round | undefined;
    try {
      // For when no project can be picked.
      onFolder(process.cwd());
      const result = await options.run({
        ...{ filter, vm, onWarning },
        updatesSnapshots: request === "update",
        openWorkspace: () => this.open(request, { onFolder, onWarning, residents }),
        begin: (world) => {
          history.folders.forEach(onFolder);
          return (round = new Round(history, world, this.chooser(request)));
        },
      });
      round?.remember(result);
      history.folders.forEach(onFolder);
      if (result.files.length > 0) this.shownStatus = "";
      this.failure = undefined;
    } catch (error) {
      if (request !== "change" || messageOf(error) !== this.failure) {
        options.printFailure(error);
        this.shownStatus = "";
      }
      this.failure = messageOf(error);
    }
    this.showStatus();
  }

  private showStatus(): void {
    const { out } = this.options;
    const { filter, hasKeys } = this;
    const failing = this.failure === undefined ? this.history.failing.length : "could-not-run";
    const status = statusText({ failing, filter, hasKeys }, out.style);
    if (status !== this.shownStatus) out.write(status);
    this.shownStatus = status;
  }
}

/** Runs the specs, then again those that each change reaches. Resolves to the exit code on `q`. */
export function watchTests(options: WatchOptions): Promise<number> {
  return new WatchMode(options).run();
}
