import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";
import { listenOnLoopback } from "./scratch.js";

/** A module with its zip and its line of go.sum. One test has Go confirm the hash. */
export async function goModule(path: string, sources: Record<string, string>, version = "v1.2.3") {
  const files = Object.entries({ "go.mod": `module ${path}\n`, ...sources }).map(([name, text]) => [
    `${path}@${version}/${name}`,
    text,
  ]);
  const listing = files
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, text]) => `${createHash("sha256").update(text).digest("hex")}  ${name}\n`);
  const hash = `h1:${createHash("sha256").update(listing.join("")).digest("base64")}`;
  return { path, version, hash, zip: await zipOf(files), sum: `${path} ${version} ${hash}\n` };
}

export function zipOf(files: string[][]): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [name, text] of files) zip.addBuffer(Buffer.from(text), name);
  zip.end();
  return buffer(zip.outputStream);
}

/** Serves modules below `/go`, and lists what it was asked for. */
export async function startProxy(...modules) {
  const requests: string[] = [];
  const origin = await listenOnLoopback((request, response) => {
    const route = decodeURIComponent(request.url);
    requests.push(route);
    const [, path, version, kind] = /^\/go\/(.+)\/@v\/(.+)\.(\w+)$/.exec(route) ?? [];
    const written = path?.replace(/!([a-z])/g, (_, letter) => letter.toUpperCase());
    const module = modules.find((module) => module.path === written && module.version === version);
    const body = module && { zip: module.zip, mod: `module ${written}\n`, info: `{"Version":"${version}"}` }[kind];
    response.writeHead(body ? 200 : 404).end(body);
  });
  return { url: `${origin}/go`, requests };
}
