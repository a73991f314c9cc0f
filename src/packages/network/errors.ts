import { catalogue } from "../../support/errors";
import { redact } from "./redact";

export const networkError = catalogue({
  "bad-url": (url: string) => ({
    message: `\`${redact(url)}\` is not an http or https address`,
    hint: "Check `api` in the registry's config.json",
  }),
  "bad-token": (origin: string) => ({
    message: `The token for ${origin} has characters that no token can have`,
    hint: "Save it again with `studless login`",
  }),
  unreachable: (url: string, cause: string) => ({
    message: redact(`Cannot reach ${url}\n${cause}`),
    hint: "Check your connection, and HTTPS_PROXY if you are behind a proxy",
  }),
  untrusted: (origin: string, cause: string) => ({
    message: `The certificate of ${origin} is not trusted\n${cause}`,
    hint: "If your network has an authority of its own, add it to the system's, or name its file in NODE_EXTRA_CA_CERTS",
  }),
  "bad-proxy": (proxy: string) => ({
    message: `\`${redact(proxy)}\` is not the address of a proxy`,
    hint: "Set HTTPS_PROXY to `host:port`, or to an http, https or socks5 URL",
  }),
  "reply-too-large": (url: string, limit: number) => ({
    message: `The reply from ${redact(url)} is over the limit of ${limit.toLocaleString("en")} bytes`,
  }),
  "bad-redirect": (url: string, reason: string) => ({
    message: `${redact(url)} redirects ${reason}`,
    hint: "Tell the registry's owner",
  }),
});
