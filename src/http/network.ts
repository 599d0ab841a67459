/** How outgoing requests leave this machine: through which proxy, and trusting which certificates. */
import { X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { BlockList, isIP } from "node:net";

type Environment = Readonly<Record<string, string | undefined>>;

export interface Network {
  readonly httpsProxy?: URL | undefined;
  readonly httpProxy?: URL | undefined;
  /** As in `NO_PROXY`. */
  readonly noProxy?: string | undefined;
  /** PEM text of authorities to trust besides those that Node.js knows. */
  readonly extraCertificates?: string | undefined;
}

/** Adds a line to `problems` for each bad variable. None repeats a value, since a proxy's URL can hold a password. */
export function readNetwork(env: Environment, problems: string[]): Network {
  return {
    httpsProxy: readProxy(env, "HTTPS_PROXY", problems),
    httpProxy: readProxy(env, "HTTP_PROXY", problems),
    noProxy: inEitherCase(env, "NO_PROXY"),
    extraCertificates: readCertificates(env.NODE_EXTRA_CA_CERTS, problems),
  };
}

/** Undefined where the URL is reached directly. */
export function proxyFor(url: URL, { httpsProxy, httpProxy, noProxy = "" }: Network): URL | undefined {
  const isHttps = url.protocol === "https:";
  const [host, port] = [url.hostname.replace(/^\[|\]$/g, ""), url.port || (isHttps ? "443" : "80")];
  const exceptions = noProxy.toLowerCase().split(/[,\s]+/);
  if (exceptions.some((exception) => covers(exception, host, port))) return undefined;
  return isHttps ? httpsProxy : httpProxy;
}

/** An exception is `*`, a range like `10.0.0.0/8`, or an address or a domain with an optional port. */
function covers(exception: string, host: string, port: string): boolean {
  if (exception === "*" || exception === host) return true;
  if (exception.includes("/")) return isInRange(host, exception);
  const [, name, onlyPort = port] = /^(?:\*?\.)?\[?(.+?)\]?(?::(\d+))?$/.exec(exception) ?? [];
  return name !== undefined && onlyPort === port && (host === name || (!isIP(host) && host.endsWith(`.${name}`)));
}

function isInRange(host: string, range: string): boolean {
  const [, start = "", bits] = /^(.*)\/(\d+)$/.exec(range) ?? [];
  const version = isIP(start);
  if (version === 0 || version !== isIP(host) || Number(bits) > (version === 4 ? 32 : 128)) return false;
  const family = version === 4 ? "ipv4" : "ipv6";
  const addresses = new BlockList();
  addresses.addSubnet(start, Number(bits), family);
  return addresses.check(host, family);
}

function inEitherCase(env: Environment, name: string): string | undefined {
  return env[name]?.trim() || env[name.toLowerCase()]?.trim() || undefined;
}

/** As for curl and the go command, `proxy:3128` means `http://proxy:3128`. */
function readProxy(env: Environment, name: string, problems: string[]): URL | undefined {
  const text = inEitherCase(env, name);
  if (text === undefined) return undefined;
  try {
    const url = new URL(text.includes("://") ? text : `http://${text}`);
    // Throws for a stray percent sign.
    decodeURIComponent(url.username + url.password);
    if (/^https?:$/.test(url.protocol) && url.pathname + url.search + url.hash === "/") return url;
  } catch {
    // Reported below.
  }
  problems.push(`${name} must be like http://proxy.example.com:3128, with any user and password percent-encoded.`);
  return undefined;
}

/** Node.js reads this variable only from the environment that it starts in, and goes on where the file is bad. */
function readCertificates(file: string | undefined, problems: string[]): string | undefined {
  if (!file) return undefined;
  try {
    const text = readFileSync(file, "utf8");
    new X509Certificate(text);
    return text;
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    const fault = syscall ? `cannot be read (${code})` : "holds no certificate in PEM form";
    problems.push(`NODE_EXTRA_CA_CERTS names a file that ${fault}.`);
    return undefined;
  }
}
