/**
 * The client for every outgoing request. Node's own `fetch` differs from version to version in what it does with
 * proxies and HTTP/2, so this one is a fixed version of undici.
 */
import { createSecureContext, type SecureContext } from "node:tls";
import { Agent, type Dispatcher, Pool, ProxyAgent, fetch as undiciFetch } from "undici";
import { type Network, proxyFor } from "./network.js";
import { NetworkError } from "./network-error.js";

const SILENCE_MS = 60_000;
const MAX_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];

export interface Request {
  readonly method?: string | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  readonly body?: string | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Like `fetch`, and fit for Octokit. Where no answer comes it rejects with a `NetworkError`. */
export type Fetch = (url: string | URL, request?: Request) => Promise<Response>;

/** A connection that says nothing for `silenceMs` is closed, as is that of a request whose signal aborts. */
export function createFetch(network: Network, silenceMs = SILENCE_MS): Fetch {
  const dispatcherFor = dispatchers(network, silenceMs);

  async function send(url: URL, request: Request, redirects: number): Promise<Response> {
    const proxy = proxyFor(url, network);
    const options = { ...request, redirect: "manual", dispatcher: dispatcherFor(proxy) } as const;
    const response = await undiciFetch(url, options).catch((error: unknown) => {
      throw new NetworkError(url, proxy, error);
    });
    const location = REDIRECTS.includes(response.status) ? response.headers.get("location") : null;
    // The two types describe one interface, in two versions of undici.
    if (location === null) return response as unknown as Response;
    await response.body?.cancel().catch(() => {});

    const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
    const isSafe = next?.protocol === "https:" || next?.protocol === url.protocol;
    if (!next || !isSafe || next.username || next.password) {
      throw new NetworkError(url, proxy, "it redirects to an address that is not safe to follow");
    }
    if (redirects === MAX_REDIRECTS) throw new NetworkError(url, proxy, "it redirects without end");
    const headers = next.origin === url.origin ? request.headers : withoutCredentials(request.headers);
    const asRead = response.status === 303 && { method: "GET", body: undefined };
    return send(next, { ...request, headers, ...asRead }, redirects + 1);
  }

  return (url, request = {}) => send(new URL(url), request, 0);
}

/** Gives one pool of connections for each proxy, and one for direct requests. */
function dispatchers({ extraCertificates }: Network, silenceMs: number): (proxy: URL | undefined) => Dispatcher {
  // Under HTTP/2 all requests share a connection, which outlives their time-outs and so can stall them all.
  const limits = { allowH2: false, headersTimeout: silenceMs, bodyTimeout: silenceMs };
  const tls = extraCertificates ? { secureContext: alsoTrusting(extraCertificates) } : {};
  const open = (proxy: URL | undefined): Dispatcher => {
    if (!proxy) return new Agent({ ...limits, connect: tls });
    const login = decodeURIComponent(`${proxy.username}:${proxy.password}`);
    return new ProxyAgent({
      ...limits,
      uri: proxy.origin,
      token: proxy.username ? `Basic ${Buffer.from(login).toString("base64")}` : undefined,
      // Most proxies open tunnels only to port 443, so plain HTTP is forwarded.
      proxyTunnel: false,
      requestTls: tls,
      proxyTls: tls,
      factory: (origin, options) => new Pool(origin, { ...options, ...limits }),
      clientFactory: (origin, options) => new Pool(origin, { ...options, ...limits }),
    });
  };
  const opened = new Map<URL | undefined, Dispatcher>();
  return (proxy) => {
    const dispatcher = opened.get(proxy) ?? open(proxy);
    opened.set(proxy, dispatcher);
    return dispatcher;
  };
}

/** The option `ca` would replace the authorities that Node.js trusts, which can be the system's. */
function alsoTrusting(certificates: string): SecureContext {
  const secure = createSecureContext();
  secure.context.addCACert(certificates);
  return secure;
}

function withoutCredentials(headers: Request["headers"] = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => name.toLowerCase() !== "authorization"));
}
