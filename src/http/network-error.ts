const UNTRUSTED = /^(?:UNABLE_TO_(?:GET_ISSUER_CERT|VERIFY_LEAF)|(?:DEPTH_ZERO_)?SELF_SIGNED_CERT|CERT_UNTRUSTED)/;
const UNREACHABLE = /^(?:ENOTFOUND|EAI_AGAIN|ENETUNREACH|EHOSTUNREACH|ETIMEDOUT|UND_ERR_CONNECT_TIMEOUT)$/;
const PROXY_REFUSAL = /^Proxy (?:response|Authentication Required) \((\d+)\)/;
/** tinyproxy answers a wrong password with 401. */
const LOGIN_WANTED = ["401", "407"];

/** A request that got no answer. The message names the host, the proxy, the cause and any variable that can mend it. */
export class NetworkError extends Error {
  override readonly name = "NetworkError";
  /** Waiting will not help, since a setting is wrong. */
  readonly isOfSettings: boolean;

  constructor(url: URL, proxy: URL | undefined, error: unknown) {
    const { message, code = "" } = rootCause(error);
    const variable = url.protocol === "https:" ? "HTTPS_PROXY" : "HTTP_PROXY";
    const [, proxyStatus = ""] = PROXY_REFUSAL.exec(message) ?? [];
    const cause = proxyStatus ? `the proxy answered ${proxyStatus}` : message.trim() || code;
    const route = proxy ? ` through the proxy ${proxy.host} of ${variable}` : "";
    super(`${url.host} cannot be reached${route}: ${cause}.${adviceOn(code, proxyStatus, variable, proxy)}`);
    this.isOfSettings = UNTRUSTED.test(code) || LOGIN_WANTED.includes(proxyStatus);
  }
}

function adviceOn(code: string, proxyStatus: string, variable: string, proxy: URL | undefined): string {
  if (UNTRUSTED.test(code)) return " For a private certificate authority, name its PEM file in NODE_EXTRA_CA_CERTS.";
  if (LOGIN_WANTED.includes(proxyStatus)) return ` Give ${variable} the proxy's user and password.`;
  if (proxyStatus === "403") return " Allow that host in the proxy, or list it in NO_PROXY.";
  return !proxy && UNREACHABLE.test(code) ? ` Where the network needs a proxy, set ${variable}.` : "";
}

/** `fetch` says only "fetch failed", and keeps the reason in a chain of causes. */
function rootCause(error: unknown): { readonly message: string; readonly code?: string | undefined } {
  if (!(error instanceof Error)) return { message: String(error) };
  if (error.cause instanceof Error) return rootCause(error.cause);
  return { message: error.message, code: "code" in error && typeof error.code === "string" ? error.code : undefined };
}
