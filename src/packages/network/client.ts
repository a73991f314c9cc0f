// Our rules for the HTTP library. `http.ts` loads this with the first request.
import { setImmediate } from "node:timers/promises";
import got, { type Method, type OptionsInit, RequestError, type Response } from "got";
import { StudlessError } from "../../support/errors";
import { stderr } from "../../support/output";
import { agentsFor, SILENCE_MS } from "./agents";
import { networkError } from "./errors";
import type { RequestOptions } from "./http";

const MAX_REPLY_BYTES = 64 * 1024 * 1024;
const MAX_REDIRECTS = 10;
const LONGEST_PAUSE_MS = 60_000;
/** The library's pauses start at a second. */
const PAUSE_SCALE = 0.2;
const NOTICEABLE_MS = 1000;
const CERTIFICATE_FAULT = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/;

const client = got.extend({
  headers: { "user-agent": "studless" },
  throwHttpErrors: false,
  decompress: false,
  maxRedirects: MAX_REDIRECTS,
  // Following would turn an upload into a GET, whose success would pass for the upload's.
  followRedirect: ({ request, statusCode }) =>
    request.options.method === "GET" || statusCode >= 307,
});

const notices = new Set<string>();

/** Once, however many downloads wait for the same reason. */
function announceWait(url: URL, { response, code }: RequestError, pauseMs: number): void {
  if (response?.statusCode !== 429 && code !== "ETIMEDOUT" && pauseMs < NOTICEABLE_MS) return;
  const notice = `${url.origin} ${response ? `is busy (HTTP ${response.statusCode})` : "does not answer"}`;
  if (!notices.has(notice))
    stderr.write(`${notice}. Trying again in ${Math.ceil(pauseMs / 1000)} s\n`);
  notices.add(notice);
}

function settingsFor(url: URL, options: RequestOptions): OptionsInit {
  const { body, token, timeoutMs: ms = SILENCE_MS } = options;
  const method = (options.method ?? "GET") as Method;
  return {
    method,
    body: typeof body === "object" ? Buffer.from(body) : body,
    // The library takes the token off a request that is redirected to another host or port.
    headers: { ...options.headers, ...(token && { authorization: `Bearer ${token}` }) },
    timeout: { socket: ms },
    retry: {
      limit: options.retries ?? (method === "GET" ? 3 : 0),
      methods: [method],
      maxRetryAfter: LONGEST_PAUSE_MS,
      calculateDelay({ computedValue, retryAfter, error }) {
        const pauseMs = retryAfter ? computedValue : computedValue * PAUSE_SCALE;
        if (pauseMs > 0) announceWait(url, error, pauseMs);
        return pauseMs;
      },
    },
    hooks: {
      beforeRedirect: [
        async (next, reply) => {
          const target = next.url as URL;
          if (reply.url.startsWith("https:") && target.protocol !== "https:")
            throw networkError("bad-redirect", url.href, "to an address without encryption");
          next.agent = await agentsFor(target);
        },
      ],
    },
  };
}

function explained(url: URL, error: RequestError): StudlessError {
  const { cause, code } = error;
  if (cause instanceof StudlessError) return cause;
  if (code === "ERR_TOO_MANY_REDIRECTS")
    return networkError("bad-redirect", url.href, `more than ${MAX_REDIRECTS} times`);
  if (CERTIFICATE_FAULT.test(code)) return networkError("untrusted", url.origin, error.message);
  // A host with several addresses fails with one error for each, and no message of its own.
  const causes = cause instanceof AggregateError ? (cause.errors as Error[]) : [error];
  return networkError("unreachable", url.href, causes.map(({ message }) => message).join("; "));
}

let lastTurn = Promise.resolve();

export async function send(url: URL, options: RequestOptions): Promise<Response<Buffer>> {
  // One request a turn of the event loop, or the first would not leave until the last was built.
  await (lastTurn = lastTurn.then(() => setImmediate()));
  const { maxBytes = MAX_REPLY_BYTES } = options;
  const agent = await agentsFor(url);
  const settings = {
    ...settingsFor(url, options),
    agent,
    isStream: false,
    resolveBodyOnly: false,
  } as const;
  const pending = client(url, { ...settings, responseType: "buffer" });
  void pending.on("downloadProgress", ({ transferred, total = 0 }) => {
    if (Math.max(transferred, total) > maxBytes) pending.cancel();
  });
  try {
    return await pending;
  } catch (error) {
    if (pending.isCanceled) throw networkError("reply-too-large", url.href, maxBytes);
    throw error instanceof RequestError ? explained(url, error) : error;
  }
}
