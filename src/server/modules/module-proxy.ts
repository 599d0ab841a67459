/** A client of the Go module proxy protocol: https://go.dev/ref/mod#goproxy-protocol */
import { isPrivate, isWellFormed, type PinnedModule } from "./module.js";
import { readModuleZip, type ZipLimits } from "./module-zip.js";

export interface ModuleLimits extends ZipLimits {
  readonly zipBytes: number;
}

const MB = 2 ** 20;
const LIMITS: ModuleLimits = { zipBytes: 64 * MB, files: 50_000, unpackedBytes: 500 * MB, sourceBytes: 64 * MB };
const MAX_REDIRECTS = 3;

export class ModuleProxy {
  readonly #base: URL;
  readonly #headers: Record<string, string> = {};
  readonly #goPrivate: string;
  readonly #limits: ModuleLimits;

  constructor(url: string, goPrivate: string, limits: Partial<ModuleLimits> = {}) {
    this.#base = new URL(url.replace(/\/*$/, "/"));
    const { username, password } = this.#base;
    if (username || password) {
      const login = Buffer.from(decodeURIComponent(`${username}:${password}`));
      this.#headers.authorization = `Basic ${login.toString("base64")}`;
      Object.assign(this.#base, { username: "", password: "" });
    }
    this.#goPrivate = goPrivate;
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

  async #get(url: URL, signal: AbortSignal, redirects = 0): Promise<AsyncIterable<Uint8Array>> {
    const response = await fetch(url, { headers: this.#headers, redirect: "manual", signal });
    if (response.status === 200 && response.body) return response.body;
    await response.body?.cancel();
    const location = response.headers.get("location");
    if (!location || redirects === MAX_REDIRECTS) throw new Error(`the proxy answered ${response.status}`);
    const next = new URL(location, url);
    if (next.origin !== this.#base.origin) throw new Error("the proxy redirected to another host");
    return this.#get(next, signal, redirects + 1);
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
