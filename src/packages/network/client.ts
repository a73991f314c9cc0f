// When a request is tried again, and what its failure means. `http.ts` loads this with the first.
import { setImmediate, setTimeout } from "node:timers/promises";
import { StudlessError } from "../../support/errors";
import { stderr } from "../../support/output";
import { networkError } from "./errors";
import { exchange, MAX_REDIRECTS, type Reply } from "./exchange";
import type { RequestOptions } from "./http";

const FIRST_PAUSE_MS = 200;
const LONGEST_PAUSE_MS = 60_000;
const NOTICEABLE_MS = 1000;
const BUSY_STATUSES = [408, 429, 500, 502, 503, 504, 521, 522, 524];
const PASSING_FAULT =
  /^E(?:TIMEDOUT|CONNRESET|CONNREFUSED|ADDRINUSE|PIPE|NOTFOUND|NETUNREACH|AI_AGAIN)$/;
const CERTIFICATE_FAULT = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/;

type Fault = Error & { code?: string };

/** Nothing if trying again is no use. */
function pauseAfter(outcome: Reply | Fault, failures: number): number | undefined {
  const usual = FIRST_PAUSE_MS * (2 ** failures + Math.random() / 10);
  if (outcome instanceof Error) return PASSING_FAULT.test(outcome.code ?? "") ? usual : undefined;
  if (!BUSY_STATUSES.includes(outcome.status)) return undefined;
  const asked = outcome.headers["retry-after"] ?? "";
  const wanted = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
  if (wanted > LONGEST_PAUSE_MS) return undefined;
  return wanted > 0 ? wanted : usual;
}

const notices = new Set<string>();

/** Once, however many downloads wait for the same reason. */
function announceWait(url: URL, outcome: Reply | Fault, pauseMs: number): void {
  const isFault = outcome instanceof Error;
  const isSlow = isFault ? outcome.code === "ETIMEDOUT" : outcome.status === 429;
  if (!isSlow && pauseMs < NOTICEABLE_MS) return;
  const notice = `${url.origin} ${isFault ? "does not answer" : `is busy (HTTP ${outcome.status})`}`;
  if (!notices.has(notice))
    stderr.write(`${notice}. Trying again in ${Math.ceil(pauseMs / 1000)} s\n`);
  notices.add(notice);
}

function explained(url: URL, error: Fault): StudlessError {
  const { cause, code = "" } = error;
  if (error instanceof StudlessError) return error;
  if (cause instanceof StudlessError) return cause;
  if (code === "ERR_FR_TOO_MANY_REDIRECTS")
    return networkError("bad-redirect", url.href, `more than ${MAX_REDIRECTS} times`);
  if (CERTIFICATE_FAULT.test(code)) return networkError("untrusted", url.origin, error.message);
  // A host with several addresses fails with one error for each, and no message of its own.
  const causes = error instanceof AggregateError ? (error.errors as Error[]) : [error];
  return networkError("unreachable", url.href, causes.map(({ message }) => message).join("; "));
}

let lastTurn = Promise.resolve();

export async function send(url: URL, options: RequestOptions): Promise<Reply> {
  const { method = "GET", retries = method === "GET" ? 3 : 0 } = options;
  // One request a turn of the event loop, or the first would not leave until the last was built.
  await (lastTurn = lastTurn.then(() => setImmediate()));
  for (let failures = 0; ; failures++) {
    const outcome = await exchange(url, options).catch((error: unknown) => error as Fault);
    const pauseMs = failures < retries ? pauseAfter(outcome, failures) : undefined;
    if (pauseMs === undefined) {
      if (outcome instanceof Error) throw explained(url, outcome);
      return outcome;
    }
    announceWait(url, outcome, pauseMs);
    await setTimeout(pauseMs);
  }
}
