/** A client of the Go module proxy protocol: https://go.dev/ref/mod#goproxy-protocol */
import type { Fetch } from "../../http/client.js";
import { isPrivate, isWellFormed, type PinnedModule } from "./module.js";
import { readModuleZip, type ZipLimits } from "./module-zip.js";

export interface ModuleLimits extends ZipLimits {
  readonly zipBytes: number;
}

const MB = 2 ** 20;
const LIMITS: ModuleLimits = { zipBytes: 64 * MB, files: 50_000, unpackedBytes: 500 * MB, sourceBytes: 64 * MB };

export class ModuleProxy {
  readonly #base: URL;
  readonly #headers: Record<string, string> = {};
  readonly #goPrivate: string;
  readonly #fetch: Fetch;
  readonly #limits: ModuleLimits;

  constructor(url: string, goPrivate: string, fetch: Fetch, limits: Partial<ModuleLimits> = {}) {
    this.#base = new URL(url.replace(/\/*$/, "/"));
    const { username, password } = this.#base;
    if (username || password) {
      const login = Buffer.from(decodeURIComponent(`${username}:${password}`));
      this.#headers.authorization = `Basic ${login.toString("base64")}`;
      Object.assign(this.#base, { username: "", password: "" });
    }
    this.#goPrivate = goPrivate;
    this.#fetch = fetch;
    this.#limits = { ...LIMITS, ...limits };
  }

  /** False for a module whose name must not leave this host. */
  mayAskFor(module: PinnedModule): boolean {
    return isWellFormed(module) && !isPrivate(module.path, this.#goPrivate);
  }

  /** The module's Go source, verified against its hash. */
  async download(module: PinnedModule, signal: AbortSignal): Promise<Map<string, Uint8Array>> {
    if (!this.mayAskFor(module)) throw new Error("the module is private, or its name is not valid");
    const route = `${module.path}/@v/${module.version}.zip`.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`);
    const body = await this.#get(new URL(route, this.#base), signal);
    return readModuleZip(await readCapped(body, this.#limits.zipBytes), module, this.#limits, signal);
  }

  /** Go's own proxy redirects to another host for large modules. The hash vouches for whatever comes. */
  async #get(url: URL, signal: AbortSignal): Promise<AsyncIterable<Uint8Array>> {
    const response = await this.#fetch(url, { headers: this.#headers, signal });
    if (response.status === 200 && response.body) return response.body;
    await response.body?.cancel();
    const { host } = new URL(response.url);
    throw new Error(`${host === url.host ? "the proxy" : host} answered ${response.status}`);
  }
}

async function readCapped(body: AsyncIterable<Uint8Array>, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > maxBytes) throw new Error("the module's zip is too large");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
