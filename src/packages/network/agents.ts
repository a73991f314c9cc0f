// The connections that requests share, straight to a server or through the environment's proxy.
import http from "node:http";
import https from "node:https";
import { setDefaultAutoSelectFamilyAttemptTimeout } from "node:net";
import { checkServerIdentity, type PeerCertificate } from "node:tls";
import { memo } from "../memo";
import { trustedContext } from "./certificates";
import { networkError } from "./errors";

export const SILENCE_MS = 30_000;

const POOL = { keepAlive: true, maxSockets: 64 };
const PROXY_VARIABLE = /^(?:npm_config_)?(?:(?:https?|all)_)?proxy$/i;

// Node drops a connection that is still being made to try a host's next address, by default after
// 250 ms. That is less than a distant server takes, and the next is often IPv6 with no route.
setDefaultAutoSelectFamilyAttemptTimeout(4000);

const proxyValues = (): string[] =>
  Object.keys(process.env).flatMap(
    (name) => (PROXY_VARIABLE.test(name) && process.env[name]) || [],
  );

async function proxyFor(url: URL): Promise<string> {
  const values = proxyValues();
  if (values.length === 0) return "";
  const proxy = (await import("proxy-from-env")).getProxyForUrl(url.href);
  // To curl and git, a bare `host:port` is plain HTTP. The library gives it the request's scheme.
  const bare = values.find((value) => proxy === `${url.protocol}//${value}`);
  return bare ? `http://${bare}` : proxy;
}

async function tunnelAgent(proxy: string): Promise<http.Agent> {
  const { HttpsProxyAgent } = await import("https-proxy-agent");
  const agent = new HttpsProxyAgent<string>(proxy, { ...POOL, secureContext: trustedContext() });
  const connect = agent.connect.bind(agent);
  // A request has no socket to time until the proxy has answered.
  agent.connect = (...args) => {
    const silence = new AbortController();
    const timer = setTimeout(() => silence.abort(), SILENCE_MS);
    Object.assign(agent.connectOpts, { signal: silence.signal });
    return connect(...args).finally(() => clearTimeout(timer));
  };
  return agent;
}

async function createAgent(isSecure: boolean, proxy: string): Promise<http.Agent> {
  if (!proxy) return new (isSecure ? https : http).Agent(POOL);
  if (!URL.canParse(proxy) || !/^(?:https?|socks(?:4a?|5h?)?):/i.test(proxy))
    throw networkError("bad-proxy", proxy);
  if (/^socks/i.test(proxy))
    return new (await import("socks-proxy-agent")).SocksProxyAgent(proxy, POOL);
  if (isSecure) return tunnelAgent(proxy);
  const trust = /^https/i.test(proxy) ? { secureContext: trustedContext() } : {};
  return new (await import("http-proxy-agent")).HttpProxyAgent(proxy, { ...POOL, ...trust });
}

const agents = new Map<string, Promise<http.Agent>>();

export async function agentsFor(url: URL): Promise<{ http?: http.Agent; https?: https.Agent }> {
  const [isSecure, proxy] = [url.protocol === "https:", await proxyFor(url)];
  const agent = await memo(agents, url.origin + proxy, () => createAgent(isSecure, proxy));
  if (!isSecure) return { http: agent };
  Object.assign((agent as https.Agent).options, {
    secureContext: trustedContext(),
    // Through a proxy, a host that is an IP address would be checked as `localhost`.
    checkServerIdentity: (_: string, certificate: PeerCertificate) =>
      checkServerIdentity(url.hostname.replace(/^\[|\]$/g, ""), certificate),
  });
  return { https: agent as https.Agent };
}
