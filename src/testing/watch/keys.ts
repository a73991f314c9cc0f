import { createInterface } from "node:readline/promises";
import type { Style } from "../../support/style";

export type Request = "all" | "failed" | "update" | "again" | "quit";

/** What the keys have narrowed the specs to. Each takes the place of the command line's. */
export interface Filter {
  path?: string;
  name?: string;
}

const CTRL_C = "\x03";
const CTRL_D = "\x04";

const REQUESTS = new Map<string, Request>([
  ["a", "all"],
  ["f", "failed"],
  ["u", "update"],
  ["r", "again"],
  ["\r", "again"],
  ["q", "quit"],
  [CTRL_D, "quit"],
]);

const FILTERS = new Map<string, keyof Filter>([
  ["p", "path"],
  ["t", "name"],
]);

export function keyHelp({ bold, dim }: Style): string {
  const keys = {
    a: "all",
    f: "failed",
    p: "by path",
    t: "by name",
    u: "update snapshots",
    Enter: "again",
    q: "quit",
  };
  const entries = Object.entries(keys).map(([key, meaning]) => `${bold(key)} ${dim(meaning)}`);
  return entries.join(dim(" | "));
}

const interrupt = (): void => void process.kill(process.pid, "SIGINT");

async function askFor(subject: keyof Filter): Promise<string> {
  const prompt = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<string>((resolve) => prompt.once("close", () => resolve("")));
  prompt.on("SIGINT", interrupt);
  const question = `Run only tests whose ${subject} matches (nothing for all): `;
  const answer = await Promise.race([prompt.question(question), closed]).catch(() => "");
  prompt.close();
  return answer.trim();
}

/** Hears keys until the returned function is called. Returns nothing where there is no keyboard. */
export function listenForKeys(
  onRequest: (request: Request) => void,
  onFilter: (filter: Filter) => void,
): (() => void) | undefined {
  const { stdin } = process;
  if (!stdin.isTTY) return undefined;
  const listen = (): void =>
    void stdin.setRawMode(true).setEncoding("utf8").on("data", onKey).resume();
  const stop = (): void => void stdin.off("data", onKey).setRawMode(false).pause();
  function onKey(key: string): void {
    // Raw mode turns the terminal's own interrupt off.
    if (key === CTRL_C) interrupt();
    const [request, subject] = [REQUESTS.get(key.toLowerCase()), FILTERS.get(key.toLowerCase())];
    if (request) onRequest(request);
    if (!subject) return;
    stop();
    void askFor(subject).then((text) => {
      listen();
      onFilter({ [subject]: text });
    });
  }
  listen();
  return stop;
}
