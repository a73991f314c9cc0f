// One request and its whole reply, through any redirects.
import type { IncomingHttpHeaders } from "node:http";
import { urlToHttpOptions } from "node:url";
import followRedirects from "follow-redirects";
import { agentFor, SILENCE_MS } from "./agents";
import { networkError } from "./errors";
import type { RequestOptions } from "./http";

const MAX_REPLY_BYTES = 64 * 1024 * 1024;
export const MAX_REDIRECTS = 10;

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

type Settings = Parameters<typeof followRedirects.http.request>[1];

function settingsFor(url: URL, options: RequestOptions): Settings {
  const { method = "GET", body, token, timeoutMs = SILENCE_MS } = options;
  const { auth } = urlToHttpOptions(url);
  const authorization = token
    ? `Bearer ${token}`
    : auth && `Basic ${Buffer.from(auth).toString("base64")}`;
  let last = url;
  return {
    method,
    headers: {
      "user-agent": "studless",
      ...options.headers,
      ...(authorization && { authorization }),
      ...(body !== undefined && { "content-length": Buffer.byteLength(body) }),
    },
    agent: agentFor(url),
    timeout: timeoutMs,
    maxRedirects: MAX_REDIRECTS,
    maxBodyLength: Infinity,
    beforeRedirect(next, response) {
      const { statusCode } = response as typeof response & { statusCode: number };
      const target = new URL((next as { href: string }).href);
      if (last.protocol === "https:" && target.protocol !== "https:")
        throw networkError("bad-redirect", url.href, "to an address without encryption");
      // An upload would become a GET, whose success would pass for the upload's.
      if (method !== "GET" && statusCode < 307)
        throw networkError(
          "bad-redirect",
          url.href,
          `with HTTP ${statusCode}, which drops what is sent`,
        );
      // The library would leave the token on for a subdomain.
      if (target.origin !== url.origin)
        delete (next.headers as Record<string, unknown>).authorization;
      next.agent = agentFor((last = target));
    },
  };
}

export function exchange(url: URL, options: RequestOptions): Promise<Reply> {
  const { maxBytes = MAX_REPLY_BYTES } = options;
  const client = url.protocol === "https:" ? followRedirects.https : followRedirects.http;
  return new Promise((resolve, reject) => {
    const request = client.request(url, settingsFor(url, options));
    const giveUp = (error: Error): void => {
      reject(error);
      request.destroy();
    };
    request.on("error", giveUp);
    request.on("timeout", () =>
      giveUp(Object.assign(new Error("The server stays silent"), { code: "ETIMEDOUT" })),
    );
    request.on("response", (response) => {
      const { statusCode: status = 0, headers } = response;
      const pieces: Buffer[] = [];
      let size = 0;
      response.on("data", (piece: Buffer) => {
        size += piece.length;
        if (Math.max(size, Number(headers["content-length"] ?? 0)) <= maxBytes) pieces.push(piece);
        else giveUp(networkError("reply-too-large", url.href, maxBytes));
      });
      response.on("error", giveUp);
      response.on("end", () => resolve({ status, headers, body: Buffer.concat(pieces) }));
    });
    request.end(options.body);
  });
}
