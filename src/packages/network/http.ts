import type { IncomingHttpHeaders } from "node:http";
import { networkError } from "./errors";

export interface RequestOptions {
  method?: string | undefined;
  headers?: Record<string, string> | undefined;
  body?: Uint8Array | string | undefined;
  /** Sent as a bearer token, to the origin of the first URL alone. */
  token?: string | undefined;
  /** By default 3 for a GET, and none for a request that may change something. */
  retries?: number | undefined;
  /** How long the server may stay silent. */
  timeoutMs?: number | undefined;
  maxBytes?: number | undefined;
}

export interface Response {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
  ok: boolean;
  /** Whether it is a web page, which no registry's API sends: a proxy or a portal has answered. */
  isPage: boolean;
  /** The status and the server's own words, fit to print: short, and without the token. */
  explain(): string;
}

/** Registries turn away clients older than the Wally that they ask for. */
export const WALLY_HEADERS = { "Wally-Version": "0.3.2" };

/** Resolves for any status. Throws a `StudlessError` when no whole reply can be had. */
export async function request(
  address: string | URL,
  options: RequestOptions = {},
): Promise<Response> {
  const url = URL.canParse(String(address)) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw networkError("bad-url", String(address));
  const { token } = options;
  if (token && !/^[\x20-\x7e]+$/.test(token)) throw networkError("bad-token", url.origin);

  const { status, headers, body } = await (await import("./client")).send(url, options);
  const isPage = /^\s*<[!?a-z]/i.test(body.toString("utf8", 0, 256));
  const explain = (): string => {
    const words = isPage
      ? "A web page came back, as from a proxy or a sign-in portal"
      : wordsOf(body, token);
    return `HTTP ${status}${words && `: ${words}`}`;
  };
  return { status, headers, body, ok: status >= 200 && status < 300 && !isPage, isPage, explain };
}

function wordsOf(body: Buffer, token: string | undefined): string {
  let text = body.toString("utf8");
  try {
    const { message } = JSON.parse(text) as { message?: unknown };
    if (typeof message === "string") text = message;
  } catch {
    // Gateways answer in plain text.
  }
  if (token) text = text.replaceAll(token, "***");
  return text
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim()
    .slice(0, 300);
}
