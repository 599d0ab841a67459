import { createHash } from "node:crypto";
import picomatch from "picomatch";

/** A module version, with the hash that go.sum demands of it. */
export interface PinnedModule {
  readonly path: string;
  readonly version: string;
  readonly hash: string;
}

/** The hashes of whole modules, by `path@version`. Lines that pin only a go.mod are left out. */
export function parseGoSum(text: string): Map<string, string> {
  const lines = text.split("\n").map((line) => line.trim().split(/\s+/));
  return new Map(
    lines.flatMap(([path, version, hash]) =>
      hash?.startsWith("h1:") && !version?.endsWith("/go.mod") ? [[`${path}@${version}`, hash]] : [],
    ),
  );
}

/** Its name in the blob cache. A go.sum that demands another hash gets another entry. */
export function cacheName({ path, version, hash }: PinnedModule): string {
  return createHash("sha1").update(`module ${path} ${version} ${hash}`).digest("hex");
}

/** Both parts come from the code under review and end up in a URL. */
export function isWellFormed({ path, version }: PinnedModule): boolean {
  const elements = path.split("/");
  return (
    /^[a-z0-9][a-z0-9-]*(\.[a-z0-9-]+)+$/.test(elements[0] ?? "") &&
    elements.every((element) => /^[\w~-][\w.~-]*$/.test(element) && !element.endsWith(".")) &&
    /^v\d+\.\d+\.\d+(-[\w.-]+)?(\+incompatible)?$/.test(version)
  );
}

/** `patterns` as in GOPRIVATE: globs, separated by commas, each of which matches a leading part of a path. */
export function isPrivate(modulePath: string, patterns: string): boolean {
  const elements = modulePath.split("/");
  return patterns.split(",").some((written) => {
    const pattern = written.trim().replace(/\/+$/, "");
    const prefix = elements.slice(0, pattern.split("/").length).join("/");
    return pattern !== "" && picomatch.isMatch(prefix, pattern, { dot: true, noglobstar: true, nonegate: true });
  });
}
