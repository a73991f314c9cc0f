// The connections that requests share, straight to a server or through the environment's proxy.
import http from "node:http";
import https from "node:https";
import { setDefaultAutoSelectFamilyAttemptTimeout } from "node:net";
import { checkServerIdentity, type PeerCertificate } from "node:tls";
import { loadPackage } from "../../support/lazy";
import { memo } from "../memo";
import { trustedContext } from "./certificates";
import { networkError } from "./errors";

export const SILENCE_MS = 30_000;

const POOL = { keepAlive: true, maxSockets: 64 };
const PROXY_VARIABLE = /^(?:npm_config_)?(?:(?:https?|all)_)?proxy$/i;

// Node drops a connection that is still being made to try a host's next address, by default after
// 250 ms. That is less than a distant server takes, and the next is often IPv6 with no route.
setDefaultAutoSelectFamilyAttemptTimeout(4000);

interface ProxyPackages {
  "proxy-from-env": typeof import("proxy-from-env");
  "http-proxy-agent": typeof import("http-proxy-agent");
  "https-proxy-agent": typeof import("https-proxy-agent");
  "socks-proxy-agent": typeof import("socks-proxy-agent");
}

const loadProxyPackage = <Name extends keyof ProxyPackages>(name: Name): ProxyPackages[Name] =>
  loadPackage(name);

const proxyValues = (): string[] =>
  Object.keys(process.env).flatMap(
    (name) => (PROXY_VARIABLE.test(name) && process.env[name]) || [],
  );

function proxyFor(url: URL): string {
  const values = proxyValues();
  if (values.length === 0) return "";
  const proxy = loadProxyPackage("proxy-from-env").getProxyForUrl(url.href);
  // To curl and git, a bare `host:port` is plain HTTP. The library gives it the request's scheme.
  const bare = values.find((value) => proxy === `${url.protocol}//${value}`);
  return bare ? `http://${bare}` : proxy;
}

function tunnelAgent(proxy: string): http.Agent {
  const { HttpsProxyAgent } = loadProxyPackage("https-proxy-agent");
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

function createAgent(isSecure: boolean, proxy: string): http.Agent {
  if (!proxy) return new (isSecure ? https : http).Agent(POOL);
  if (!URL.canParse(proxy) || !/^(?:https?|socks(?:4a?|5h?)?):/i.test(proxy))
    throw networkError("bad-proxy", proxy);
  if (/^socks/i.test(proxy))
    return new (loadProxyPackage("socks-proxy-agent").SocksProxyAgent)(proxy, POOL);
  if (isSecure) return tunnelAgent(proxy);
  const trust = /^https/i.test(proxy) ? { secureContext: trustedContext() } : {};
  return new (loadProxyPackage("http-proxy-agent").HttpProxyAgent)(proxy, { ...POOL, ...trust });
}

const agents = new Map<string, http.Agent>();

export function agentFor(url: URL): http.Agent {
  const [isSecure, proxy] = [url.protocol === "https:", proxyFor(url)];
  const agent = memo(agents, url.origin + proxy, () => createAgent(isSecure, proxy));
  if (!isSecure) return agent;
  Object.assign((agent as https.Agent).options, {
    secureContext: trustedContext(),
    // Through a proxy, a host that is an IP address would be checked as `localhost`.
    checkServerIdentity: (_: string, certificate: PeerCertificate) =>
      checkServerIdentity(url.hostname.replace(/^\[|\]$/g, ""), certificate),
  });
  return agent;
}
